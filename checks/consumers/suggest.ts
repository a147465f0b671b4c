import { closest } from "@x/suggest";

export const actual = closest("usrname", ["userId", "username", "userEmail"]);
export const expected = "username";
