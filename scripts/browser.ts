import {execSync} from "node:child_process";
import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {type Browser, chromium} from "playwright-core";
import {runTool} from "./run.js";

// The shell comes first: with no windows to draw, it opens a page sooner.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

function installed(): string | undefined {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));
  return [process.env.CHROME_PATH ?? "", ...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync);
}

/** The path of an installed Chrome or Chromium. With none, it installs one, or fails. */
export function findBrowser(): string {
  for (const install of [installFromPlaywright, installFromDebian]) {
    if (installed()) break;
    try {
      install();
    } catch (error) {
      console.error(`Could not install Chromium this way: ${(error as Error).message}`);
    }
  }
  const path = installed();
  if (!path) throw new Error("No Chrome or Chromium was found or could be installed. Install one, or set CHROME_PATH.");
  return path;
}

function installFromPlaywright(): void {
  const status = runTool("playwright-core", "playwright-core", ["install", "--no-shell", "chromium"]);
  if (status) throw new Error(`Playwright's installer exited with ${status}`);
}

function installFromDebian(): void {
  if (process.getuid?.() !== 0) throw new Error("apt-get needs root");
  execSync("apt-get update -qq && apt-get install -y -qq chromium-headless-shell", {stdio: "inherit"});
}

const DISABLED_FEATURES = [
  // The address bar's pop-ups are two more pages to load for every window that a test opens.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup",
  // This list replaces Playwright's, so it repeats what keeps the browser off the network and its pages predictable.
  "AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch",
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,PaintHolding",
];

export const launchBrowser = (): Promise<Browser> =>
  chromium.launch({
    executablePath: findBrowser(),
    args: ["--disable-gpu", "--disable-quic", `--disable-features=${DISABLED_FEATURES.join(",")}`],
  });
