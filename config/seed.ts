import fc from "fast-check";

// Every property test is repeatable. `SEED=7 RUNS=100000` makes a different, longer run.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20261221),
  numRuns: Number(process.env.RUNS ?? 300),
});
