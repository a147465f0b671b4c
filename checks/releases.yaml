# The commits whose programs must keep working. `npm run check:releases` reads this file.
releases: [e82cce0, c57b23d]

# The tests of those commits that expect something else than today's packages give, and why.
corrections:
  # e82cce0 and c57b23d disagree here. Both cannot hold, so the later stands, and its tests pass.
  - reason: A thrown error keeps the range and the line of each label, so that it can be drawn alone.
    tests:
      - packages/diag/test/collector.test.ts > reporting > gives an error only if it holds one
      - packages/diag/test/errors.test.ts > findDiagnostics looks through causes, aggregates and cycles
      - packages/diag/test/errors.test.ts > annotating > gives a foreign error a place, and keeps it as the cause
      - packages/diag/test/errors.test.ts > annotating > replaces an error of ours, which keeps its lines and is not found twice
  - reason: An empty YAML document is `null`, as YAML defines it.
    tests:
      - packages/source/test/path-map.test.ts > YAML > each document gets a map
  - reason: The test's second copy of the package is the build, which here is its first copy too.
    tests:
      - packages/diag/test/errors.test.ts > findDiagnostics knows a renamed subclass, and an error of another copy

  # These results were wrong.
  - reason: A thrown diagnostic with one bad field lost its good fields too.
    tests:
      - packages/diag/test/errors.test.ts > toDiagnostic > case 11
      - packages/diag/test/errors.test.ts > toDiagnostic > case 12
      - packages/diag/test/errors.test.ts > toDiagnostic > case 13
      - packages/diag/test/errors.test.ts > toDiagnostic > case 14
  - reason: A finding without a place lost the file that it was reported for.
    tests:
      - packages/diag/test/collector.test.ts > reports a code at a bare place, and throws for a fatal one
  - reason: The columns of Go count bytes and those of Python code points, and neither UTF-16 units.
    tests:
      - 'packages/cli/test/text.test.ts > reads "a.go:3:7: undefined: x"'
      - 'packages/cli/test/text.test.ts > reads "a.py:1:80: E501 too long"'
  - reason: A caret came from a guess at the unit of a column.
    tests:
      - packages/cli/test/text.test.ts > columns > are guessed from a quoted name when nothing else tells
      - packages/reports/test/shapes.test.ts > marks the line where the unit of a column matters and is not known
  - reason: A file was rewritten in a guessed encoding without a word about it.
    tests:
      - packages/cli/test/fix.test.ts > keeps a file's mode, its encoding and its other bytes, and leaves nothing behind
  - reason: Edits were shown that could not be applied.
    tests:
      - packages/render-ansi/test/rich.test.ts > fixes > are put in words where they cannot be drawn
      - packages/render-ansi/test/text.test.ts > describes a fix whose range has no end
  - reason: A place for a review ended on a line after the file's last, which no diff has.
    tests:
      - packages/render-json/test/review-formats.test.ts > rdjson > a suggestion, applied to the bytes of git's lines, gives what applyEdits gives
  - reason: A file was refused for one stray byte of UTF-8.
    tests:
      - packages/source/test/encoding.test.ts > refuses to read bad input 4
  - reason: A place that was mapped to another file kept the old file's text.
    tests:
      - packages/diag/test/resolving.test.ts > mapPlaces > reaches labels, notes, fixes, the stack and causes, and changes nothing else
  - reason: A replacement changed the indentation of a line.
    tests:
      - 'packages/span/test/replace.test.ts > whitespace in "  a;  \n      b;\n" > matches only when allowed'
      - 'packages/span/test/replace.test.ts > whitespace in "  a;  \n      b;\n" > keeps a BOM and CRLF'
  - reason: A failed tool's output was printed again after its findings.
    tests:
      - packages/cli/test/run.test.ts > a failure that no finding explains > gives the tool's output and its code after a bad flag
      - packages/cli/test/run.test.ts > a failure that no finding explains > gives the tool's output and its code after a warning
