import { transfer } from "comlink";
import { exposeService } from "../../runtime/threads.ts";
import init, { read, write } from "../../wasm/files.js";
import type { FilesService } from "./full.ts";
import type { Packed } from "./scene.ts";

const service: FilesService = {
  read(bytes, name) {
    const packed = read(bytes, name) as Packed;
    return transfer(packed, [packed.points.buffer, packed.edges.buffer]);
  },
  write(packed, format) {
    const bytes = write(packed, format);
    return transfer(bytes, [bytes.buffer]);
  },
};

exposeService(init, service);
