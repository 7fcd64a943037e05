import {createReadStream} from "node:fs";
import {checkFileSize} from "../files/index.js";
import {InputError} from "../index.js";

export class UsageError extends Error {}

const CAUSES: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "is a folder, not a file",
  EACCES: "permission denied",
};

/** A file's bytes, or standard input's for `-`. It stops reading as soon as there are too many. */
export async function readInput(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      checkFileSize(size);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const {code = "", message} = error as NodeJS.ErrnoException;
    throw new UsageError(`${file}: ${CAUSES[code] ?? message}`);
  }
  return Buffer.concat(chunks);
}

/** Writes to standard error, which keeps standard output for the result alone. */
export const note = (text: string): void => void process.stderr.write(`${text.replace(/^/gm, "fundcost: ")}\n`);
