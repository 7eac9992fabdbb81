// The Python package's recipes for documentation sites, and its install from a git address.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { expectFigure, useHosting, useScratchFolder } from "../support/hosting.js";
import { useWheel } from "../support/wheel.js";

const hosting = useHosting();
const scratch = useScratchFolder();
const wheel = useWheel();

const ODD_NAME = "é 1.gro";
/** Markdown would make two paragraphs of these curves. */
const ROWS = ["-1 -1 0", "1 -1 0", "1 1 0", "-1 1 0", "", "0 0 -1", "2 0 -1", "2 0 1", "0 0 1"];

/** Builds a copy of an example, with these further files and a trajectory among them, and serves it under a path. */
async function buildSite(tool, name, files, folderOfTrajectory) {
  const cwd = join(scratch, name);
  cpSync(`examples/${tool}`, cwd, { recursive: true });
  cpSync("tests/fixtures/simulated/box.xtc", join(cwd, folderOfTrajectory, "box.xtc"));
  cpSync("tests/fixtures/simulated/box.gro", join(cwd, folderOfTrajectory, ODD_NAME));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const args = tool === "sphinx" ? ["-W", "-q", "-b", "dirhtml", "."] : ["build", "-sq", "-d"];
  execFileSync(wheel.python, ["-m", tool, ...args, `../out/${name}`], { cwd, stdio: "pipe" });
  return `${await hosting.serve(join(scratch, "out"))}/${name}/`;
}

async function expectValues(page, values) {
  await expect.poll(() => page.locator("link-scope").count()).toBe(values.length);
  for (const [index, figure] of (await page.locator("link-scope").all()).entries()) {
    await figure.scrollIntoViewIfNeeded();
    await expect.poll(() => figure.evaluate(({ result }) => result?.value)).toBe(values[index]);
  }
}

const GUIDE = {
  sphinx: `:orphan:\n\n.. link-scope:: ../data/box.xtc\n   :topology: /data/${ODD_NAME}\n\n.. link-scope::\n\n   ${ROWS.join("\n   ")}`,
  mkdocs: `<link-scope src="../data/box.xtc" topology="../data/${ODD_NAME}"></link-scope>\n
<link-scope>\n${ROWS.join("\n")}\n</link-scope>`,
};

test.each([
  { tool: "sphinx", root: "", suffix: "rst", settings: "conf.py" },
  { tool: "mkdocs", root: "docs/", suffix: "md", settings: "mkdocs.yml" },
])(
  "the $tool recipe shows its figures, and files and rows on a deeper page",
  async ({ tool, root, suffix, settings }) => {
    const url = await buildSite(tool, tool, { [`${root}guide/deep.${suffix}`]: GUIDE[tool] }, `${root}data`);
    const page = await hosting.visit(url);
    await expectFigure(page, 1);
    await expectValues(page, [1, 2]);
    await page.goto(`${url}guide/deep/`);
    await expectValues(page, [2, -1]);
    expect(page.requested.filter((address) => !address.startsWith(url))).toEqual([]);

    const text = (path) => readFileSync(`examples/${tool}/${path}`, "utf8");
    const [line] = /.*linkscope.*\n/.exec(text(settings));
    const figures = text(`${root}index.${suffix}`).replace(/^.*?\n\n/s, "");
    for (const block of [line, figures]) expect(readFileSync("docs/python.md", "utf8")).toContain(`\n${block}\`\`\`\n`);
  },
);

test("Material's instant navigation leads to working figures", async () => {
  const url = await hosting.serve(join(scratch, "out"));
  const settings = {
    site_name: "Rings",
    site_url: `${url}/material/`,
    plugins: ["linkscope"],
    theme: { name: "material", font: false, features: ["navigation.instant"] },
  };
  const files = {
    "mkdocs.yml": JSON.stringify(settings),
    "docs/start.md": "[Onwards](guide/deep.md)",
    "docs/guide/deep.md": GUIDE.mkdocs,
  };
  await buildSite("mkdocs", "material", files, "docs/data");
  const page = await hosting.visit(`${url}/material/start/`, { painted: false });
  await page.waitForLoadState("networkidle");
  await page.evaluate("globalThis.isSameDocument = true");
  await page.getByText("Onwards").click();
  await expectValues(page, [2, -1]);
  expect(await page.evaluate("globalThis.isSameDocument")).toBe(true);
});

test("from a git address pip installs the very same files as the wheel has", () => {
  const where = "import importlib.util; print(importlib.util.find_spec('linkscope').origin)";
  const installed = dirname(execFileSync(wheel.python, ["-c", where], { encoding: "utf8" }).trim());
  expect(installed).toContain(join(wheel.folder, "venv"));
  const contents = (folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && !entry.name.endsWith(".pyc"))
      .map((entry) => join(entry.parentPath, entry.name))
      .sort()
      .map((path) => [relative(folder, path), createHash("sha256").update(readFileSync(path)).digest("hex")]);
  expect(contents(join(wheel.fromGit, "linkscope"))).toEqual(contents(installed));
});
