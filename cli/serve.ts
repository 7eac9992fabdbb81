import { once } from "node:events";
import { open } from "node:fs/promises";
import { createServer, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { basename } from "node:path";
import { pipeline } from "node:stream/promises";
import sirv from "sirv";

export const DEFAULT_PORT = 4173;

export interface ServeOptions {
  /** The folder of the static page. */
  site: string;
  /** Curve files that the page opens at once. Nothing else outside `site` is served. */
  files?: readonly string[];
  port?: number;
  /** Holds back the answer for a file of the site that is still being written. */
  waitFor?: (name: string) => Promise<void> | undefined;
}

export function parsePort(text: string | undefined): number {
  if (text === undefined || text === "") return DEFAULT_PORT;
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new Error(`The port must be 0 to 65535, not "${text}".`);
  return Number(text);
}

/** So that the Embed snippets work in a page from elsewhere. The user's own file is not shared like this. */
function allowEveryOrigin(response: ServerResponse): void {
  response.setHeader("access-control-allow-origin", "*");
}

/** The page asks for a long trajectory from the start of a frame on. */
async function sendFile(path: string, range: string | undefined, response: ServerResponse): Promise<void> {
  const file = await open(path);
  const { size } = await file.stat();
  const wanted = Number(/^bytes=(\d+)-$/.exec(range ?? "")?.[1]);
  const start = wanted < size ? wanted : 0;
  response.writeHead(start > 0 ? 206 : 200, {
    "content-type": "application/octet-stream",
    "content-length": size - start,
    "cache-control": "no-store",
    ...(start > 0 && { "content-range": `bytes ${start}-${size - 1}/${size}` }),
  });
  await pipeline(file.createReadStream({ start }), response);
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE" || port === 0) throw error;
    console.log(`Port ${port} is taken, so another is used.`);
    return listen(server, 0);
  }
  return (server.address() as AddressInfo).port;
}

/** Serves the page to this machine alone, and prints its address. */
export async function serve({ site, files = [], port = DEFAULT_PORT, waitFor }: ServeOptions): Promise<void> {
  // Files from different folders may have the same name.
  const routes = files.map(
    (path, index) => `file/${index > 0 ? `${index}/` : ""}${encodeURIComponent(basename(path))}`,
  );
  const page = sirv(site, { dev: true, setHeaders: allowEveryOrigin });
  const server = createServer((request, response) => {
    const refuse = (status: number): void => void (response.headersSent ? response : response.writeHead(status)).end();
    const file = files[routes.indexOf(request.url?.slice(1) ?? "")];
    // Another site could point its own name at this machine, and so read the file.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? "")) refuse(403);
    else if (request.method !== "GET" && request.method !== "HEAD") refuse(405);
    else if (file) sendFile(file, request.headers.range, response).catch(() => refuse(404));
    else {
      const send = (): void => page(request, response, () => refuse(404));
      Promise.resolve(waitFor?.(basename(request.url ?? "")))
        .then(send)
        .catch(() => refuse(500));
    }
  });
  const address = new URL(`http://localhost:${await listen(server, port)}/`);
  address.search = routes.map((route) => `src=${encodeURIComponent(route).replaceAll("%2F", "/")}`).join("&");
  console.log(`Linkscope is at ${address.href}\nPress Ctrl+C to stop.`);
}
