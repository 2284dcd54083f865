packages:
  - packages/*
ignoredBuiltDependencies:
  - esbuild
# pnpm reads .npmrc too, whose silence is meant for npm alone.
loglevel: info
# Labels need neither MathJax's speech nor its default font, which are 60 MB.
overrides:
  "@mathjax/src>@mathjax/mathjax-newcm-font": "-"
  "@mathjax/src>speech-rule-engine": "-"
