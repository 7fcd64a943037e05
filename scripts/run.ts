import {type ChildProcess, type SpawnOptions, spawn, spawnSync} from "node:child_process";
import {readFileSync} from "node:fs";

/** An installed package's command as arguments for this Node, so that it needs no shell on any system. */
function commandLine(name: string, command: string, args: string[]): [string, string[], SpawnOptions] {
  const {bin} = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8")) as {bin: Record<string, string>};
  return [
    process.execPath,
    [`node_modules/${name}/${bin[command]}`, ...args],
    {stdio: ["ignore", "inherit", "inherit"], env: {...process.env, OBSERVABLE_TELEMETRY_DISABLE: "true"}},
  ];
}

/** Runs a package's command, and returns its exit code. */
export const runTool = (name: string, command: string, args: string[]): number =>
  spawnSync(...commandLine(name, command, args)).status ?? 1;

export const startTool = (name: string, command: string, args: string[]): ChildProcess =>
  spawn(...commandLine(name, command, args));
