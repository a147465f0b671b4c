import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { unifiedDiff } from "@x/span";
import type DiffSequences from "diff-sequences";
import { linesOf, shuffle, texts } from "../inputs.js";
import { wallClock, type Clock } from "../measure.js";
import { race, speedTable } from "../race.js";
import { writeScratch } from "../scratch.js";
import { formatNumber, type Row, type Suite } from "../table.js";

const names = { from: "before", to: "after" };
const piped = { encoding: "utf8", maxBuffer: Infinity } as const;
const MOST_EXTRA_LINES = 0.05;

function checkPatch(patch: string, folder: string, after: string): void {
  const args = ["--silent", "--fuzz=0", "--output=-", names.from];
  const patched = execFileSync("patch", args, { ...piped, cwd: folder, input: patch });
  assert.ok(patched === after, "the patch does not give the new text");
}

/** The two lines of the header are no changes. */
const countChanges = (patch: string) => patch.split(/^[+-]/m).length - 1 - 2;

/** A diff can be made quickly by making it badly, so its length is part of the result. */
function withLength(row: Row, ours: number, peer: number): Row {
  const note = `${formatNumber(ours, 9)} changed lines to the peer's ${formatNumber(peer, 9)}`;
  return {
    ...row,
    cells: row.cells.with(0, `${row.cells[0]} (${note})`),
    holdsFloor: row.holdsFloor && ours <= peer * (1 + MOST_EXTRA_LINES),
  };
}

function releases(clock: Clock): Row {
  const peer = createRequire(import.meta.url)("diff-sequences") as typeof DiffSequences;
  const [before, after] = [texts.olderTypescript(), texts.typescript()];
  const folder = writeScratch({ before });
  const ours = () => unifiedDiff(before, after, names);

  // It has no printer, so it is let off with finding the common lines.
  function countByPeer(): number {
    const [a, b] = [before.split("\n"), after.split("\n")];
    let common = 0;
    const isCommon = (i: number, j: number) => a[i] === b[j];
    peer.default(a.length, b.length, isCommon, (length) => (common += length));
    return a.length + b.length - 2 * common;
  }

  const changes = countChanges(ours());
  let changesOfPeer = 0;
  const row = race<string | number>(
    {
      job: "Unified diff, typescript.js 5.8 to 5.9",
      bar: { goal: 8, floor: 6 },
      ours,
      peers: { "diff-sequences": () => (changesOfPeer = countByPeer()) },
      check(answer) {
        if (typeof answer === "string") checkPatch(answer, folder, after);
        else assert.ok(answer > 0 && answer <= changes, "the peer's diff should be the shortest");
      },
    },
    clock,
  );
  return withLength(row, changes, changesOfPeer);
}

function againstGnu(job: string, before: string, after: string): Row {
  const folder = writeScratch({ before, after });
  const ours = () => unifiedDiff(before, after, names);
  const gnu = () =>
    spawnSync("diff", ["-u", names.from, names.to], { ...piped, cwd: folder }).stdout;
  const check = (patch: string) => checkPatch(patch, folder, after);
  const row = race(
    { job, bar: { goal: 1, floor: 0.8 }, ours, peers: { "GNU diff": gnu }, check },
    wallClock,
  );
  return withLength(row, countChanges(ours()), countChanges(gnu()));
}

const section = (from: number) => linesOf(texts.typescript(), from, 20_000);
const shuffleLines = (text: string) => shuffle(text.split(/(?<=\n)/)).join("");

export default {
  table: speedTable,
  rows: {
    releases,
    unrelated: () =>
      againstGnu("Diff of 20,000 unrelated lines", section(20_000), section(120_000)),
    shuffled: () =>
      againstGnu("Diff of 20,000 shuffled lines", section(20_000), shuffleLines(section(20_000))),
  },
} satisfies Suite;
