// The entry of `element.standalone.js`. It holds every module anyway, so it gives the functions too.
export * from "../api/index.ts";
export * from "./index.ts";
/** For the notebook's widget. */
export { decodeScene } from "../api/codec.ts";
export { encodeScene } from "../api/write.ts";
