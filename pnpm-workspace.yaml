packages:
  - packages/*
  - apps/*
lockfileIncludeTarballUrl: false
updateNotifier: false
onlyBuiltDependencies:
  - esbuild
