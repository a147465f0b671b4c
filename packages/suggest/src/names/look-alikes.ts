// Cyrillic and Greek letters that common fonts draw as Latin ones, and those Latin letters.
const FOREIGN = "аеорсухіјѕАВЕКМНОРСТУХІЈЅοναιρκΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
const LATIN = "aeopcyxijsABEKMHOPCTYXIJSovaipkABEZHIKMNOPTYX";

export const isAscii = (name: string): boolean => !/[^\0-\x7f]/.test(name);

/** What a name looks like: the same for full-width letters, for NFC and NFD, and for look-alikes. */
export function lookOf(name: string): string {
  if (isAscii(name)) return name;
  return name
    .normalize("NFKC")
    .replace(/[\u00ad\u200b-\u200d\u2060\ufeff]/g, "")
    .replace(/[^\0-\x7f]/g, (letter) => LATIN[FOREIGN.indexOf(letter)] ?? letter);
}

/** Names the first character by which two names that look alike differ. */
export function describeDifference(written: string, meant: string): string {
  if (written.normalize() === meant.normalize()) {
    const mark = Array.from(written + meant).find((character) => /\p{M}/u.test(character));
    const which = mark === undefined ? "a combining character" : `the combining ${codeOf(mark)}`;
    return `they look the same, but only one is spelt with ${which}`;
  }
  const [own, theirs] = [Array.from(written), Array.from(meant)];
  const at = own.findIndex((character, index) => character !== theirs[index]);
  const index = at < 0 ? own.length : at;
  const isOwn = !isAscii(own[index] ?? "");
  const character = (isOwn ? own[index] : theirs[index]) ?? "";
  return `${isOwn ? "the name as written" : "that name"} has ${kindOf(character)}\`${character}\` (${codeOf(character)})`;
}

function codeOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

function kindOf(character: string): string {
  if (/[\u0400-\u052f]/.test(character)) return "the Cyrillic ";
  if (/[\u0370-\u03ff]/.test(character)) return "the Greek ";
  if (/[\uff01-\uff5e]/.test(character)) return "the full-width ";
  return lookOf(character) === "" ? "the invisible " : "";
}
