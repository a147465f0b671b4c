import base from "../../config/vitest.js";

export default { ...base, test: { ...base.test, include: ["test/*.browser.ts"] } };
