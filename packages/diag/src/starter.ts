import { Catalogue } from "./codes/catalogue.js";
import { backEndCodes } from "./starter/back-end.js";
import { frontEndCodes } from "./starter/front-end.js";
import { runTimeCodes } from "./starter/run-time.js";
import { typeCodes } from "./starter/types.js";

/** Language-neutral codes for a new compiler or interpreter. Add your own with `extend`. */
export const starterCatalogue = /* @__PURE__ */ new Catalogue(
  { ...typeCodes, ...frontEndCodes, ...backEndCodes, ...runTimeCodes },
  {
    phases: {
      E: "type",
      PAR: "parse",
      MOD: "module",
      IMP: "import",
      LDR: "load",
      DSG: "desugar",
      ELB: "elaborate",
      LNK: "link",
      EVA: "evaluate",
      RUN: "run",
    },
  },
);
