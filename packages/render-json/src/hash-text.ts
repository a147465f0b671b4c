import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

/**
 * The hash that a report records for a file: `sha256:` and the digest of the text as UTF-8. For a
 * UTF-8 file, the digest is the one that `sha256sum` prints.
 */
export function hashText(text: string): string {
  return `sha256:${digest(text)}`;
}

/** SHA-256 in hexadecimal. The platform's own is asynchronous in browsers. */
export function digest(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}
