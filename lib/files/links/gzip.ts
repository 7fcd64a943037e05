type Bytes = Uint8Array<ArrayBuffer>;

/** Safari before 16.4 has no compression streams. */
const isBuiltIn = () => typeof CompressionStream === "function";

async function piped(bytes: Bytes, through: CompressionStream | DecompressionStream, most: number) {
  const reader = new Blob([bytes]).stream().pipeThrough(through).getReader();
  const chunks: Bytes[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size > most) return void (await reader.cancel());
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export async function gzip(bytes: Bytes): Promise<Uint8Array | undefined> {
  if (isBuiltIn()) return piped(bytes, new CompressionStream("gzip"), Infinity);
  const {gzipSync} = await import("fflate");
  return gzipSync(bytes, {mtime: 0});
}

/** Undefined if it unpacks to more than `most` bytes. Throws if the checksum shows damage. */
export async function gunzip(bytes: Bytes, most: number): Promise<Uint8Array | undefined> {
  if (isBuiltIn()) return piped(bytes, new DecompressionStream("gzip"), most);
  const {gunzipSync, gzipSync} = await import("fflate");
  const unpacked = gunzipSync(bytes, {out: new Uint8Array(most + 1)});
  if (unpacked.length > most) return undefined;
  // fflate checks no checksum, but writes one: a stream ends with that and the length.
  const ending = (packed: Uint8Array) => packed.subarray(-8).join();
  if (ending(gzipSync(unpacked, {level: 0})) !== ending(bytes)) throw new Error("The checksum does not match");
  return unpacked;
}
