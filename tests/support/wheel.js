import { rmSync } from "node:fs";
import { afterAll, beforeAll } from "vitest";
import { installationIn, installFromGit, installWheel, prepareInstallation } from "../../scripts/lib/wheel.ts";

/** The Python package as `npm test` has installed it. A test file that is run by itself installs its own. */
export function useWheel() {
  const folder = process.env.LINKSCOPE_INSTALLATION;
  if (folder) return installationIn(folder);
  const installation = {};
  beforeAll(async () => {
    Object.assign(installation, await prepareInstallation());
    await installFromGit(installation);
    await installWheel(installation);
  }, 1_800_000);
  afterAll(() => installation.folder && rmSync(installation.folder, { recursive: true, force: true }));
  return installation;
}
