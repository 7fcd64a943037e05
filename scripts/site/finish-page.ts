const FRAMEWORK_SCRIPT = /<script type="module">.*?<\/script>/s;
const FRAMEWORK_PRELOADS = /<link rel="modulepreload" href="[./]*_observablehq\/.*\n/g;
/** By then a slow phone has its answer, which fetching the rest of the site would hold up. */
const KEEP_OFFLINE_AFTER_MS = 3000;

/** What a page loads on demand but always needs. Fetching it early keeps the line busy while the page is drawn. */
const FETCHED_EARLY: Readonly<Record<string, RegExp>> = {"notebook.html": /\/grid-/};

/**
 * Framework's page, mended: it has no language and blocks zooming. Its one cell becomes a plain call, since the
 * runtime that would run it is a tenth of the first load.
 */
export function finishPage(html: string, path: string, scripts: readonly string[]): string {
  const [script = ""] = FRAMEWORK_SCRIPT.exec(html) ?? [];
  const [, entry] = /const \{start\} = await import\(("[^"]+")\)/.exec(script) ?? [];
  if (!entry) throw new Error(`${path} must import \`start\` and call it`);
  const [, attachment] = /registerFile\(.*"path":("[^"]+")/.exec(script) ?? [];
  const root = "../".repeat(path.split("/").length - 1) || "./";
  const early = scripts
    .filter((file) => FETCHED_EARLY[path]?.test(file))
    .map((file) => `<link rel="modulepreload" fetchpriority="low" href="${root}${file}">\n`);
  const call = `${early.join("")}<script type="module">
import {start} from ${entry};
await start(document.querySelector("#page")${attachment ? `, new URL(${attachment}, location).href` : ""});
setTimeout(() => navigator.serviceWorker?.register("${root}offline.js").catch(() => {}), ${KEEP_OFFLINE_AFTER_MS});
</script>`;
  return html
    .replace("<html>", '<html lang="en">')
    .replace(", maximum-scale=1", "")
    .replace(FRAMEWORK_PRELOADS, "")
    .replace(FRAMEWORK_SCRIPT, () => call)
    .replace('href="/licences.txt"', `href="${root}licences.txt"`);
}
