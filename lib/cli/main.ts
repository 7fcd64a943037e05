#!/usr/bin/env node
import {InputError} from "../index.js";
import {runCommand} from "./commands.js";
import {note, UsageError} from "./io.js";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

/** Waits for each piece to be taken, so that a slow reader does not leave the whole text in memory. */
async function print(output: string | Generator<string>): Promise<void> {
  for (const piece of typeof output === "string" ? [output] : output) {
    const failure = await new Promise((resolve) => process.stdout.write(piece, resolve));
    if (failure) return;
  }
  process.stdout.write("\n");
}

try {
  await print(await runCommand(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof InputError || error instanceof UsageError)) throw error;
  note(error.message);
  process.exitCode = 1;
}
