import { parseReport } from "@x/reports";

const [finding] = parseReport("app.c:3:7: warning: unused variable [-Wunused-variable]\n");

export const actual = `${finding?.severity} ${finding?.code} in ${finding?.labels?.[0]?.file}`;
export const expected = "warning -Wunused-variable in app.c";
