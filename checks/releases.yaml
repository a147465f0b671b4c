# The commits whose programs must keep working. `npm run check:releases` reads this file.
releases: [e82cce0, c57b23d]

# Where a release's test expects a result that was wrong.
corrections: []
