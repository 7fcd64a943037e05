import {createServer, type Server} from "node:http";
import type {AddressInfo} from "node:net";
import sirv from "sirv";

/** Serves a built site on this machine only, under `base`. Port 0 takes any free one. */
export function serve(port: number, base = "/", site = "dist"): Promise<{url: string; server: Server}> {
  const files = sirv(site, {
    dev: true,
    gzip: true,
    etag: true,
    setHeaders: (response, path) =>
      /^\/_(import|file|node|observablehq)\//.test(path) &&
      response.setHeader("Cache-Control", "max-age=31536000, immutable"),
  });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(base)) return void response.writeHead(404).end();
    // Left alone, sirv answers `catalogue/` with `catalogue.html`, whose relative links then miss.
    request.url = request.url.slice(base.length - 1).replace(/^([^?]*\/)(?=\?|$)/, "$1index.html");
    files(request, response);
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      resolve({url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`, server});
    });
  });
}
