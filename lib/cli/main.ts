#!/usr/bin/env node
import {InputError} from "../index.js";
import {runCommand} from "./commands.js";
import {note, UsageError} from "./io.js";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.stdout.write(`${await runCommand(process.argv.slice(2))}\n`);
} catch (error) {
  if (!(error instanceof InputError || error instanceof UsageError)) throw error;
  note(error.message);
  process.exitCode = 1;
}
