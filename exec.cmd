@rem package.json starts Node with `exec`, or a signal to npm would stop at the shell. This is `exec` for Windows.
@%*
