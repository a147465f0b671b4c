packages:
  - packages/*
  - examples/*
  - checks
  - scripts

# No dependency needs its install script, and the root's `prepare` is only for npm's git installs.
ignoreScripts: true

updateNotifier: false

# `npm start` installs a part of the workspace, which a later full install has to replace.
confirmModulesPurge: false
