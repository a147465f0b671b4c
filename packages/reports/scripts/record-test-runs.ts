// Records what real test runners print about the tests in test/fixtures/test-runs/project. Run it
// with `pnpm record:test-runs`, with the runners on the PATH and their packages on the NODE_PATH.
import { record } from "./recorder.js";

const JEST = "jest --config {} sum.test";
const VITEST = "vitest run --globals sum.test";
const PYTEST = "python -m pytest -p no:cacheprovider --continue-on-collection-errors";

record("test-runs", {
  "ava-tap": "ava --tap sum.ava.cjs",
  "bats-tap": "bats --tap sum.bats",
  "deno-tap": "deno test --reporter=tap sum.deno.js",
  "jest-junit": `${JEST} --reporters=jest-junit; cat junit.xml`,
  "mocha-junit": "mocha -R xunit sum.mocha.cjs",
  "mocha-tap": "mocha -R tap sum.mocha.cjs",
  "mocha-text": "mocha sum.mocha.cjs",
  "node-junit": "node --test --test-reporter=junit sum.node.mjs",
  "node-tap": "node --test --test-reporter=tap sum.node.mjs",
  "node-text": "node --test --test-reporter=spec sum.node.mjs",
  "perl-tap": "perl t/sum.t",
  "phpunit-junit": "phpunit --log-junit junit.xml SumTest.php > /dev/null 2>&1; cat junit.xml",
  "playwright-junit": "playwright test --reporter=junit sum.pw",
  "playwright-text": "playwright test --reporter=list sum.pw",
  "prove-tap": "prove -v --merge t/sum.t",
  "prove-text": "prove t/sum.t",
  "pytest-junit": `${PYTEST} --junitxml=junit.xml > /dev/null; cat junit.xml`,
  "pytest-text": PYTEST,
  "pytest-short-text": `${PYTEST} -q --tb=short`,
  "rust-text": "rustc --test sum.rs && ./sum",
  "tape-tap": "node sum.tape.cjs",
  "vitest-junit": `${VITEST} --reporter=junit`,
  "vitest-tap": `${VITEST} --reporter=tap`,
  "vitest-flat-tap": `${VITEST} --reporter=tap-flat`,
});
