// A JupyterLab of the test's own, on loopback.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "vitest";

/** It asks no other host for news or updates. */
const OPTIONS = [
  "--no-browser",
  "--expose-app-in-browser",
  "--ServerApp.ip=127.0.0.1",
  "--ServerApp.port=0",
  "--ServerApp.allow_root=True",
  "--LabApp.news_url=",
  "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
  "--LabApp.extension_manager=readonly",
];

/** Serves `folder`, and keeps all of its settings there. */
export async function startJupyterLab(python, folder) {
  const [home, token] = [join(folder, ".jupyter"), randomUUID()];
  const notifications = join(home, "lab/user-settings/@jupyterlab/apputils-extension");
  mkdirSync(notifications, { recursive: true });
  writeFileSync(join(notifications, "notification.jupyterlab-settings"), '{ "fetchNews": "false" }');
  const env = { ...process.env, JUPYTER_TOKEN: token, PATH: dirname(python) + delimiter + process.env.PATH };
  for (const name of ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"]) env[name] = home;
  const server = spawn(python, ["-m", "jupyterlab", ...OPTIONS], {
    cwd: folder,
    env,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const closed = once(server, "close");
  let log = "";
  server.stderr.on("data", (data) => (log += data));
  const address = /http:\/\/127\.0\.0\.1:[1-9]\d*/;
  while (!address.test(log)) {
    await Promise.race([once(server.stderr, "data"), closed]);
    expect(server.exitCode, log).toBeNull();
  }
  const [url] = address.exec(log);
  return {
    url,
    /** Writes an empty notebook, and gives its address. */
    notebook(name) {
      const metadata = { kernelspec: { name: "python3", display_name: "Python 3" } };
      writeFileSync(
        join(folder, `${name}.ipynb`),
        JSON.stringify({ cells: [], metadata, nbformat: 4, nbformat_minor: 5 }),
      );
      return `${url}/doc/workspaces/${name}/tree/${name}.ipynb?token=${token}`;
    },
    async close() {
      server.kill();
      await closed;
    },
  };
}

export const command = (page, name, args) =>
  page.evaluate(async ([id, given]) => void (await globalThis.jupyterapp.commands.execute(id, given)), [name, args]);

export const kernelIsReady = (page) =>
  page.waitForFunction(
    () => globalThis.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus === "idle",
  );

/** Runs code in the notebook's first cell, in place of what was there. */
export async function runCell(page, code) {
  await page.evaluate((source) => {
    const notebook = globalThis.jupyterapp.shell.currentWidget.content;
    notebook.activeCellIndex = 0;
    notebook.activeCell.model.sharedModel.setSource(source);
  }, code);
  await command(page, "notebook:run-cell");
}

/** Runs code in the notebook's kernel, and gives what it prints or raises. */
export const inKernel = (page, code) =>
  page.evaluate(async (source) => {
    const { kernel } = globalThis.jupyterapp.shell.currentWidget.sessionContext.session;
    const future = kernel.requestExecute({ code: source });
    let printed = "";
    future.onIOPub = ({ content }) => void (printed += content.text ?? content.evalue ?? "");
    await future.done;
    return printed.trim();
  }, code);
