import { accessSync, constants, type Stats, statSync } from "node:fs";

/** Throws unless there is something to read at this path. That may be a pipe, where `pipes` allows it. */
export function checkFile(path: string, { pipes }: { pipes: boolean }): Stats {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new Error(`There is no file ${path}.`);
  if (pipes ? found.isDirectory() : !found.isFile()) throw new Error(`${path} is not a file.`);
  accessSync(path, constants.R_OK);
  return found;
}
