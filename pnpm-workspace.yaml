packages:
  - packages/*
  - examples
  - examples/plugins/*
onlyBuiltDependencies:
  - esbuild
