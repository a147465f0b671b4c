// Writes the tarball of each package into a folder.
import { resolve } from "node:path";
import { pack } from "./workspace.js";

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("name a folder, as in `npm run pack -- FOLDER`");
  process.exit(2);
}
// npm moves to the package root; the user's path is relative to where they were.
for (const path of pack(resolve(process.env.INIT_CWD ?? ".", folder)).values()) console.log(path);
