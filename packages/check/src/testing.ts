export { checkFixtures, type FixtureOptions } from "./node/fixtures/check-fixtures.js";
