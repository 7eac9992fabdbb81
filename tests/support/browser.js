import { createServer } from "node:http";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { ensureChromium } from "../../scripts/lib/browsers.ts";

export function launchChromium(extraArgs = []) {
  return chromium.launch({
    executablePath: ensureChromium(),
    args: [
      "--use-angle=swiftshader",
      "--enable-unsafe-swiftshader",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      ...extraArgs,
    ],
  });
}

/** Serves a folder on a free loopback port. `pages` maps further paths to HTML; `headers` go on every answer. */
export async function serve(folder, { pages = {}, headers = {} } = {}) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const page = pages[request.url.split("?")[0]];
    if (page === undefined) return files(request, response);
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.end(page);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
