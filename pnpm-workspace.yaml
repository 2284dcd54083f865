packages:
  - packages/*
ignoredBuiltDependencies:
  - esbuild
# pnpm reads .npmrc too, whose silence is meant for npm alone.
loglevel: info
