// A program as part of an address: JSON, deflated with a checksum, in URL-safe base 64.

import { type Program, parseProgram } from "./program";

/** The most bytes that a link may expand to. */
export const LINK_LIMIT = 250_000;
/** Deflate expands by up to a thousand times, so it is fed little at a time. */
const SIP = 512;

const TOO_LARGE = `A link holds at most ${LINK_LIMIT / 1000} kB of program and deck, and this is more.`;
const DAMAGED = "This link is damaged, and its program cannot be read. Perhaps its end was cut off.";

export async function pack(program: Program): Promise<string> {
  const json = new Blob([JSON.stringify(program)]);
  if (json.size > LINK_LIMIT) throw new Error(TOO_LARGE);
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Gives nothing as soon as the limit is passed. */
async function inflated(packed: string): Promise<string | undefined> {
  const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
  let at = 0;
  const sips = new ReadableStream<BufferSource>({
    pull(stream) {
      if (at >= binary.length) return stream.close();
      stream.enqueue(Uint8Array.from(binary.slice(at, (at += SIP)), (byte) => byte.charCodeAt(0)));
    },
  });
  const reader = sips.pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0, next; !(next = await reader.read()).done; parts.push(next.value))
    if ((size += next.value.length) > LINK_LIMIT) return void (await reader.cancel());
  return new Blob(parts).text();
}

/** Throws an error whose message is for the visitor. */
export async function unpack(packed: string): Promise<Program> {
  const json = await inflated(packed).catch(() => "");
  if (json === undefined) throw new Error(TOO_LARGE);
  const program = parseProgram(json);
  if (!program) throw new Error(DAMAGED);
  return program;
}
