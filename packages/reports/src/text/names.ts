// Tells the name of a file from the times, hosts and words that also stand before a colon.

const HOST =
  /^(?:[\w.-]+@)?(?:localhost|[\d.]+|\[[\da-f:]*\]?|[\w.-]+\.(?:com|org|net|io|dev|app|edu|gov|cloud|local|internal|test|example))$/i;

/** Whether a name can be a file's at all. */
export function mayBePath(file: string): boolean {
  const isTime = /(?:^|[\s[T])\d\d?$/.test(file.slice(-3));
  const isUrl = /(?<![\w+])(?!file:)[a-z][\w+]{1,20}:\/\//i.test(file);
  const isHost = HOST.test(file.slice(file.lastIndexOf(" ") + 1));
  return file !== "" && !isTime && !isUrl && !isHost && !file.includes(": ");
}

/** Whether a name is a file's by its look alone. */
export function looksLikePath(file: string): boolean {
  return !/\s/.test(file) && /[/\\]|\.[a-z]\w{0,15}$|^<\w+>$/i.test(file);
}

/** Whether a file is a library's or the runtime's own, and so no place to point at. */
export function isLibrary(file: string): boolean {
  return /^node:|^<|^\[|(?:^|[\\/])(?:node_modules|(?:site|dist)-packages|lib[\\/]python[\d.]*)[\\/]/.test(
    file,
  );
}
