import type { Flags, FlagTable } from "../../command/options/flags.js";
import type { Session } from "../project/session.js";

/** A checker's command line, which may have flags of its own. */
export interface Program<Flag extends string = never> {
  /** The checker's name, for its comments and its settings. */
  readonly name: string;
  /** What the user types, if that is not the name. */
  readonly command?: string;
  readonly version: string;
  /** The first line of `--help`. */
  readonly about: string;
  readonly flags?: FlagTable<Flag>;
  /** The rows of `--help` for those flags. */
  readonly flagHelp?: string;
  /** Makes the checker. For bad usage it throws a `CommandError`. */
  readonly create: (flags: Flags<Flag>) => Session | Promise<Session>;
}
