import {existsSync} from "node:fs";
import {findBrowser} from "../../scripts/browser.js";

export default function setup() {
  if (!existsSync("dist/offline.js")) throw new Error("The browser tests need the built site: run `npm run build`.");
  findBrowser();
}
