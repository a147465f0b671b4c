import { isIncludeTrace } from "../text/c-family.js";
import { isLibrary, mayBePath } from "../text/names.js";

const HEAD_LENGTH = 1024;

/** A file with an extension, and a line in any of the usual spellings. */
const PLACE =
  /([^\s"'`([<]{1,300}\.[A-Za-z]\w{0,9})["'`]?(?:[:(#]L?\d|(?:[:,|;]| at| on| @)? ?(?:\(?[Ll]ine |L)\d|[|;\t]\d| \(?\d+:\d)/;
const CRASH =
  /\b(?:panic(?:ked)?\b|Segmentation fault|core dumped|Traceback \(most|Exception in thread|[Oo]ut of memory|[Ii]nternal error|Unhandled exception)/;
const FAILURE =
  /(?<![\w/.-])(?:\w*(?:Error|Exception)|errors?|ERRORS?|ERR!|[Ff]ail(?:ed|ure|ing)|FAIL(?:ED|URE)?|[Ff]atal|FATAL|[1-9]\d* (?:problems?|issues?|offenses?)|issues found)(?![\w/=-]|\.\w)|^\s*[✖✘✗×✕●] /;
const NO_FAILURE =
  /\b(?:0|no|without) (?:errors?|fail\w*)|\b(?:errors?|failed|failures?)[:=] ?0\b/gi;
/** Lines that name a place, and only lead to a finding or report on a recipe. */
const LEAD_IN =
  /^\S*make\S*: |^file: |^\s*(?:inlined|included) from |: [Ii]n (?:function|member|instantiation)/;

/** The lines that were passed through, and look like findings all the same. */
export interface Unread {
  readonly count: number;
  readonly first: string;
}

/** Watches the lines that no dialect took, so that a report that was not understood is never silent. */
export class UnreadLines {
  #findings: Unread | undefined;
  #any: Unread | undefined;

  add(line: string): void {
    const head = line.slice(0, HEAD_LENGTH);
    const isFinding = CRASH.test(head) || namesPlace(head);
    const counted = (old: Unread | undefined): Unread => ({
      count: (old?.count ?? 0) + 1,
      first: old?.first ?? head,
    });
    if (isFinding) this.#findings = counted(this.#findings);
    if (isFinding || FAILURE.test(head.replace(NO_FAILURE, ""))) this.#any = counted(this.#any);
  }

  /** A line that only says that something failed is news only if no error has been read. */
  get(hasErrors: boolean): Unread | undefined {
    return this.#findings ?? (hasErrors ? undefined : this.#any);
  }
}

function namesPlace(line: string): boolean {
  if (/\bline \d+,? col(?:umn)? \d/.test(line)) return true;
  const file = /\.[A-Za-z]/.test(line) && /\d/.test(line) ? PLACE.exec(line)?.[1] : undefined;
  if (file === undefined || isIncludeTrace(line) || LEAD_IN.test(line)) return false;
  return mayBePath(file) && !isLibrary(file);
}
