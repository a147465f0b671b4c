import base from "../../config/vitest.js";

export default { ...base, test: { ...base.test, globalSetup: ["test/build-calc.ts"] } };
