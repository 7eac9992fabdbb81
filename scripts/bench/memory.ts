// Prints the most bytes that one task holds: `link POINTS` of a ribbon, `frames COUNT` of a dump, or `table ROWS`.
// WebAssembly memory never shrinks, so its size in a fresh process is its peak.
import { ribbon, table } from "./inputs.ts";

const memories: WebAssembly.Memory[] = [];
const instantiate = WebAssembly.instantiate.bind(WebAssembly);
Object.assign(WebAssembly, {
  async instantiate(module: WebAssembly.Module, imports: WebAssembly.Imports) {
    const instance = await instantiate(module, imports);
    memories.push(instance.exports["memory"] as WebAssembly.Memory);
    return instance;
  },
});

const { api, proved, readAllFrames } = await import("./measure.ts");
const size = Number(process.argv[3]);
let held = 0;

/** What JavaScript holds counts too, since it could keep the frames. */
function noteHeld(frame: number): void {
  if (frame % 50 !== 49) return;
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  held = Math.max(held, heapUsed + arrayBuffers);
}

if (process.argv[2] === "frames") await readAllFrames(size, noteHeld);
else if (process.argv[2] === "table") await api.parse(table(size), { workers: 0 });
else await proved(api.link(...ribbon(size, 10), { workers: 0 }), -10);
console.log(memories.reduce((sum, memory) => sum + memory.buffer.byteLength, held));
