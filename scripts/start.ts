// `npm start`: builds, then serves the page on localhost. PORT chooses the port.
import { parsePort, serve } from "../cli/serve.ts";

const port = parsePort(process.env["PORT"]);
await import("./build.ts");
await serve({ site: "dist/site", port });
