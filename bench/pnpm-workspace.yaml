# A workspace of its own, so that the peers stay out of the main one.
ignoreScripts: true
updateNotifier: false
