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

const PACKAGES = String.raw`node_modules|(?:site|dist)-packages|lib/python[\d.]*|ruby/[\d.]+|gems/[\d.]+|\.cargo/(?:registry|git)|pkg/mod|vendor/(?:phpunit|composer)`;
const SYSTEM = String.raw`usr/(?:local/)?(?:include|lib\w*|share)|include/c\+\+|lib/(?:gcc|clang|rustlib)|rustc/[\da-f]{40}|sysroot|nix/store|opt/homebrew|[^/]{1,100}\.sdk|Windows Kits|VC/Tools`;
const INSTALLED = /* @__PURE__ */ new RegExp(
  `(?:^|/)(?:${PACKAGES})/|^(?:[A-Za-z]:|\\.\\.)?/(?:.*/)?(?:${SYSTEM})/`,
);

/** Whether a file came with a package or with the system, and is not the user's to change. */
export function isInstalled(file: string): boolean {
  return INSTALLED.test(file.includes("\\") ? file.replaceAll("\\", "/") : file);
}

/** Whether a file is a library's or the runtime's own, and so no place to point at. */
export function isLibrary(file: string): boolean {
  return /^(?:node:|ext:|[<[])/.test(file) || isInstalled(file);
}
