/** From this code on, a shell or a launcher is saying that a program was missing or killed. */
export const FIRST_SHELL_CODE = 126;
/** No signal gives this code. Perl, PHP and a program that exits with -1 use it for ordinary errors. */
const MINUS_ONE = 255;

/** Whether a program can have chosen an exit code for itself. */
export function isOrdinaryCode(code: number): boolean {
  return code < FIRST_SHELL_CODE || code === MINUS_ONE;
}
