/** Something that a release's program does, and that no longer compiles or runs as it did. */
export interface Failure {
  /** The file's path, then ` > ` before each name of a suite or test, or before `types`. */
  readonly name: string;
  readonly message: string;
}
