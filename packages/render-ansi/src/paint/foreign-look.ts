/** One parameter of an SGR escape. An indexed or RGB colour takes several numbers. */
const PARAMETER = /(?<=^|;)(?:0*[345]8;(?:5;\d*|2;\d*;\d*;\d*)|[\d:]*)/g;
const TEXT_COLOR = /^(?:[39][0-7]|38[;:][\d;:]{3,16})$/;
/** What turns off bold, dim, italic and underline, by the number that turns each on. */
const TURNED_OFF_BY = { 1: "22", 2: "22", 3: "23", 4: "24" };

/**
 * How another program's text looks after the escapes so far. Backgrounds, inversion, blinking and
 * concealment are left out, since they can hide what it says.
 */
export class ForeignLook {
  #color = "";
  readonly #attributes = new Set<string>();

  /** Takes what stands between `ESC [` and `m`. */
  change(parameters: string): void {
    for (const [given] of parameters.matchAll(PARAMETER)) {
      const code = given.replace(/^0+/, "");
      if (TEXT_COLOR.test(code)) this.#color = code;
      else if (code === "" || code === "39") this.#color = "";
      for (const [on, off] of Object.entries(TURNED_OFF_BY)) {
        if (code === on) this.#attributes.add(on);
        else if (code === "" || code === off) this.#attributes.delete(on);
      }
    }
  }

  /** The escape that gives plain text this look, or nothing. */
  get escape(): string {
    const codes = [...this.#attributes, this.#color].filter(Boolean);
    return codes.length > 0 ? `\x1b[${codes.join(";")}m` : "";
  }
}
