/**
 * The files that a standalone build holds, by name: WebAssembly gzipped and in base64, the rest as text. That build
 * writes this module anew. In any other the files lie beside the scripts.
 */
export const EMBEDDED: Readonly<Record<string, string>> | undefined = undefined;
