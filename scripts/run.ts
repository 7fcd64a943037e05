import {spawnSync} from "node:child_process";
import {readFileSync} from "node:fs";

/** Runs an installed package's command with this Node, so that it needs no shell on any system. Returns its exit code. */
export function runTool(name: string, command: string, args: string[]): number {
  const {bin} = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8")) as {bin: Record<string, string>};
  const {status} = spawnSync(process.execPath, [`node_modules/${name}/${bin[command]}`, ...args], {
    stdio: ["ignore", "inherit", "inherit"],
    env: {...process.env, OBSERVABLE_TELEMETRY_DISABLE: "true"},
  });
  return status ?? 1;
}
