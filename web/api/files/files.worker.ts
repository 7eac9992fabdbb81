import { transfer } from "comlink";
import { exposeService } from "../../runtime/threads.ts";
import init from "../../wasm/files.js";
import type { PackedFrames } from "./packed.ts";
import { type Batch, FilesService } from "./service.ts";

/** Its large answers are moved, not copied. */
class WorkerService extends FilesService {
  override take(bytes: Uint8Array | null | undefined, most: number): Batch {
    const batch = super.take(bytes, most);
    return transfer(batch, [batch.packed.points.buffer, batch.packed.edges.buffer]);
  }

  override write(packed: PackedFrames, format: string): Uint8Array {
    const bytes = super.write(packed, format);
    return transfer(bytes, [bytes.buffer]);
  }
}

exposeService(init, new WorkerService());
