import { applyEdits, unifiedDiff } from "@x/span";

const before = "one\ntwo\n";
const after = applyEdits(before, [{ start: 4, end: 7, text: "three" }]);

export const actual = unifiedDiff(before, after, { from: "a", to: "b" });
export const expected = `--- a
+++ b
@@ -1,2 +1,2 @@
 one
-two
+three
`;
