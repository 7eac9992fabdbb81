// Prints the bytes of WebAssembly memory that one `link` of a ribbon takes. That memory never shrinks, so
// its size in a fresh process is its peak.
import { ribbon } from "./inputs.ts";

const memories: WebAssembly.Memory[] = [];
const instantiate = WebAssembly.instantiate.bind(WebAssembly);
Object.assign(WebAssembly, {
  async instantiate(module: WebAssembly.Module, imports: WebAssembly.Imports) {
    const instance = await instantiate(module, imports);
    memories.push(instance.exports["memory"] as WebAssembly.Memory);
    return instance;
  },
});

const { api, proved } = await import("./measure.ts");
await proved(api.link(...ribbon(Number(process.argv[2]), 10), { workers: 0 }), -10);
console.log(memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0));
