import { createServer } from "node:http";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { CHROMIUM, ensureBrowser } from "../../scripts/lib/browsers.ts";

const ARGUMENTS = [
  // WebGL is done in software. Nothing else should go through that slow stand-in for a graphics card.
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-gpu-compositing",
  "--disable-gpu-rasterization",
  "--disable-accelerated-2d-canvas",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];

export function launchChromium(extraArgs = []) {
  return chromium.launch({ executablePath: ensureBrowser(CHROMIUM), args: [...ARGUMENTS, ...extraArgs] });
}

let shared;

/** One browser serves all the test files of this process, and ends with it. */
export function sharedChromium() {
  return (shared ??= launchChromium());
}

/** Runs in a page. The stage still builds its buffers and programs, but no triangle is filled. */
export function skipPaintingTubes() {
  for (const name of ["clear", "drawElements"]) WebGL2RenderingContext.prototype[name] = () => undefined;
  const { drawImage } = CanvasRenderingContext2D.prototype;
  const { getContext } = HTMLCanvasElement.prototype;
  const inWebGL = new WeakSet();
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    if (kind === "webgl2") inWebGL.add(this);
    return getContext.call(this, kind, options);
  };
  CanvasRenderingContext2D.prototype.drawImage = function (source, ...place) {
    if (!inWebGL.has(source)) drawImage.call(this, source, ...place);
  };
}

/**
 * A fresh profile. Its stages stay blank unless `painted` is given, for a test that looks at the tubes. It has no
 * service workers unless asked, since they would hide requests from a test that holds them back.
 */
export async function newContext(browser, { painted = false, ...options }) {
  const context = await browser.newContext({ serviceWorkers: "block", ...options });
  context.setDefaultTimeout(90_000);
  if (!painted) await context.addInitScript(skipPaintingTubes);
  return context;
}

/** Serves a folder on a free loopback port. `pages` maps further paths to HTML; `headers` go on every answer. */
export async function serve(folder, { pages = {}, headers = {}, cached = false } = {}) {
  const files = sirv(folder, cached ? { maxAge: 3600 } : { dev: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const page = pages[request.url.split("?")[0]];
    if (page === undefined) return files(request, response);
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.end(page);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
