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
const LEAD_IN =
  /^file: |^\s*(?:inlined|included) from |: [Ii]n (?:function|member|instantiation|constructor|destructor|lambda)/;
/** make names the line of a recipe that failed. */
const FROM_MAKE = /^\S*make\S*: /;

/** The lines that were passed through, and look like findings all the same. */
export interface Unread {
  readonly count: number;
  readonly first?: string;
}

/** Watches the lines that no dialect took, so that a report that was not understood is never silent. */
export class UnreadLines {
  #findings: Unread | undefined;
  #any: Unread | undefined;

  add(line: string): void {
    const head = line.slice(0, HEAD_LENGTH);
    const isFinding = isLikeFinding(head);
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

/** Whether a line that no dialect took names a place in the user's files, or a crash. */
export function isLikeFinding(line: string): boolean {
  return CRASH.test(line) || namesPlace(line);
}

/** Whether a line only says in which function or from which include the next finding is. */
export function isLeadIn(line: string): boolean {
  return isIncludeTrace(line) || LEAD_IN.test(line);
}

function namesPlace(line: string): boolean {
  if (/\bline \d+,? col(?:umn)? \d/.test(line)) return true;
  const file = /\.[A-Za-z]/.test(line) && /\d/.test(line) ? PLACE.exec(line)?.[1] : undefined;
  if (file === undefined || isLeadIn(line) || FROM_MAKE.test(line)) return false;
  return mayBePath(file) && !isLibrary(file);
}
