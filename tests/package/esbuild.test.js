// The recipes of docs/bundlers.md, and what is said to those who have not followed them.
import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { message } from "../support/drawing.js";
import { settled } from "../support/figure.js";
import { expectFigure, useHosting, useScratchFolder, useWorkers } from "../support/hosting.js";

const hosting = useHosting();
const project = useScratchFolder();
const [COPYING, STANDALONE] = Array.from(
  readFileSync("docs/bundlers.md", "utf8").matchAll(/```js\n(.*?)```/gs),
  (m) => m[1],
);
const POINTER = /"linkscope\/standalone".*docs\/bundlers\.md#esbuild/;

const write = (name, text) => writeFileSync(join(project, name), text);
const node = (...args) => spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });
const bundle = (options) =>
  buildSync({
    absWorkingDir: project,
    entryPoints: ["app.js"],
    outdir: "out",
    bundle: true,
    logLevel: "error",
    ...options,
  });

async function visit(type, { pages, ...options } = {}) {
  const html = `<!doctype html><script type="${type}" src="out/app.js"></script><link-scope example="solomon"></link-scope>`;
  return hosting.visit(await hosting.serve(project, { pages: { "/": html, ...pages } }), options);
}

beforeAll(() => {
  mkdirSync(join(project, "node_modules"));
  symlinkSync(resolve("."), join(project, "node_modules/linkscope"), "junction");
  symlinkSync(resolve("node_modules/esbuild"), join(project, "node_modules/esbuild"), "junction");
});

beforeEach(() => {
  rmSync(join(project, "out"), { recursive: true, force: true });
  write("package.json", '{ "type": "module" }');
  write(
    "app.js",
    'import * as linkscope from "linkscope"; import "linkscope/element"; globalThis.linkscope = linkscope;',
  );
});

test("with its files copied, a bundle works in a page, workers included, and in Node", async () => {
  write("build.js", COPYING);
  expect(node("build.js")).toMatchObject({ status: 0, stderr: "" });
  const page = await visit("module");
  await expectFigure(page, 2);
  expect(await page.evaluate(`(${useWorkers})(linkscope)`)).toMatchObject({ status: "certified", value: -1 });
  expect(page.started.length).toBeGreaterThan(1);
  write("main.js", 'import "./out/app.js"; console.log((await linkscope.buildLink("hopf")).curves.length);');
  expect(node("main.js").stdout).toBe("2\n");
});

test("the standalone module works with esbuild's defaults, in a page and in Node", async () => {
  write("app.js", STANDALONE);
  bundle();
  await expectFigure(await visit("text/javascript"), 2);
  bundle({ platform: "node", outExtension: { ".js": ".cjs" } });
  expect(node("out/app.cjs").stdout).toBe("certified\n");
});

test.each([
  ["a module whose files are missing", "esm", {}],
  ["a module on a server that answers with its page", "esm", { "/out/compute.wasm": "<!doctype html>" }],
  ["a classic script", "iife", {}],
])("the figure in %s points to the recipe", async (_, format, pages) => {
  bundle({ format });
  const page = await visit(format === "esm" ? "module" : "text/javascript", {
    pages,
    painted: false,
    tolerated: /404/,
  });
  await settled(page);
  expect(await message(page)).toMatch(POINTER);
});

test.each(["esm", "cjs"])("each function of a bundle for Node as %s points to the recipe", (format) => {
  write(
    "app.js",
    `import * as all from "linkscope";
    const loop = { points: [[0, 0, 0], [1, 0, 0], [0, 1, 0]] };
    const calls = { writhe: loop, identify: [loop], relax: [loop], serialize: [loop], buildLink: "3_1", parse: "0 0 0" };
    for (const [name, given] of Object.entries(calls)) all[name](given).catch(({ message }) => console.log(message));`,
  );
  const extension = format === "esm" ? ".mjs" : ".cjs";
  bundle({ format, platform: "node", outExtension: { ".js": extension } });
  expect(node(`out/app${extension}`).stdout.trim().split("\n")).toEqual(Array(6).fill(expect.stringMatching(POINTER)));
});
