packages:
  - packages/*
  - examples/*
  - checks

allowBuilds:
  esbuild: false

updateNotifier: false
