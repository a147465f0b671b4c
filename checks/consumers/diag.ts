import { Collector } from "@x/diag";

const collector = new Collector();
for (const message of ["one", "one", "two"]) collector.add({ severity: "error", message });

export const actual = collector
  .all()
  .map((diagnostic) => diagnostic.message)
  .join();
export const expected = "one,two";
