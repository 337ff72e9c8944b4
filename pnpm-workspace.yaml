packages:
  - packages/*
  - examples/*
  - benchmarks
  - release

# Drivers are optional peers: a package lists the ones its tests use as devDependencies.
autoInstallPeers: false

onlyBuiltDependencies:
  - better-sqlite3

# These ship their binaries as packages; their install scripts only check that.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild
