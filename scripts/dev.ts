import {readdirSync, utimesSync, watch} from "node:fs";
import {startTool} from "./run.js";
import {bundleSite} from "./site/bundle.js";

// Framework's preview, with the bundles kept current. Arguments, such as --port, go to Framework.

const SETTLE_MS = 80;
const isMade = (path: string) => /(^|[\\/])(generated|\.observablehq)([\\/]|$)/.test(path);

async function rebuild(): Promise<void> {
  try {
    await bundleSite();
    // Framework reloads every open page when its configuration changes.
    utimesSync("observablehq.config.ts", new Date(), new Date());
  } catch (error) {
    console.error((error as Error).message.split("\n")[0]);
  }
}

let [queue, timer] = [Promise.resolve(), undefined as ReturnType<typeof setTimeout> | undefined];

function onChange(_: string, name: string | null): void {
  if (isMade(name ?? "")) return;
  clearTimeout(timer);
  timer = setTimeout(() => (queue = queue.then(rebuild)), SETTLE_MS);
}

await bundleSite();
// Each folder is watched by itself, as Node 20's recursive watch loses a file that an editor saves by renaming.
for (const root of ["src", "lib", "data"]) {
  const inside = readdirSync(root, {recursive: true, withFileTypes: true}).filter((entry) => entry.isDirectory());
  const folders = [root, ...inside.map((entry) => `${entry.parentPath}/${entry.name}`)];
  for (const folder of folders.filter((path) => !isMade(path))) watch(folder, onChange);
}
const preview = startTool("@observablehq/framework", "observable", ["preview", ...process.argv.slice(2)]);
preview.on("exit", (code) => process.exit(code ?? 0));
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => preview.kill());
