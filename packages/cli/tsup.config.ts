import libraries from "../../config/tsup.js";
import { command } from "./tsup.command.js";

export default [...libraries, command];
