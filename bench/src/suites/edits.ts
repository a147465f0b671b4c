import assert from "node:assert/strict";
import { applyEdits } from "@x/span";
import MagicString from "magic-string";
import { pickEdits, texts } from "../inputs.js";
import type { Clock } from "../measure.js";
import { race, speedTable } from "../race.js";
import type { Row, Suite } from "../table.js";

function apply(clock: Clock): Row {
  const text = texts.typescript().slice(0, 1_000_000);
  const edits = pickEdits(text, 10_000);
  const units = text.split("");
  for (const edit of edits) units.fill("", edit.start, edit.end)[edit.start] = edit.text;
  const expected = units.join("");

  return race(
    {
      job: "Apply 10,000 shuffled edits to 1 MB",
      bar: { goal: 1.5, floor: 1.2 },
      ours: () => applyEdits(text, edits),
      peers: {
        "magic-string"() {
          const result = new MagicString(text);
          for (const edit of edits) result.update(edit.start, edit.end, edit.text);
          return result.toString();
        },
      },
      check: (result) => assert.ok(result === expected, "the edited text is wrong"),
    },
    clock,
  );
}

export default { table: speedTable, rows: { apply } } satisfies Suite;
