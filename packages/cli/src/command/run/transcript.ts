import { Decoder } from "../io/decoder.js";
import type { Input } from "../io/input.js";

/** More than this is let go, the oldest first. */
const MOST_BYTES = 2 ** 27;

/** All that a tool wrote, in the order in which it came, in case it fails and no finding says why. */
export class Transcript {
  readonly #chunks: { readonly input: Input; readonly bytes: Buffer }[] = [];
  #length = 0;
  #isCut = false;

  /** The same input, with all that is read from it noted. Closing it is left to the caller. */
  watch(input: Input): Input {
    const next = async (): Promise<Buffer | undefined> => {
      const bytes = await input.next();
      if (!bytes) return undefined;
      this.#chunks.push({ input, bytes });
      for (this.#length += bytes.length; this.#length > MOST_BYTES; this.#isCut = true) {
        this.#length -= this.#chunks.shift()?.bytes.length ?? 0;
      }
      return bytes;
    };
    return { ...input, next };
  }

  text(codePage: string | undefined): string {
    const decoders = new Map<Input, Decoder>();
    const decode = (input: Input, bytes?: Buffer): string => {
      const decoder = decoders.get(input) ?? new Decoder(input.name, codePage);
      decoders.set(input, decoder);
      try {
        return decoder.decode(bytes);
      } catch {
        // It began as binary data, which the decoder still holds, and now passes on.
        return decoder.decode(Buffer.alloc(0));
      }
    };
    const parts = this.#chunks.map(({ input, bytes }) => decode(input, bytes));
    const rests = [...decoders.keys()].map((input) => decode(input));
    return [this.#isCut ? "(the start is left out)\n" : "", ...parts, ...rests].join("");
  }
}
