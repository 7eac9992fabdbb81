// Runs the examples in the manual.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { parse } from "../../dist/index.js";
import { useHosting, useScratchFolder } from "../support/hosting.js";
import { blocks, PAGES } from "./blocks.js";

const hosting = useHosting();
const project = useScratchFolder();

beforeAll(() => {
  cpSync("tests/fixtures/typed", project, { recursive: true });
  cpSync("tests/fixtures/typed/labelled.csv", join(project, "rings.csv"));
  cpSync("tests/fixtures/rings.npy", join(project, "rings.npy"));
  cpSync("tests/fixtures/simulated", project, { recursive: true });
  cpSync("tests/fixtures/misread/two_rings.xyz", join(project, "two_rings.xyz"));
  cpSync("tests/fixtures/misread/minicircle_sign.pdb", join(project, "minicircle.pdb"));
  mkdirSync(join(project, "node_modules"));
  for (const link of ["linkscope", "node_modules/linkscope"])
    symlinkSync(resolve("."), join(project, link), "junction");
});

test.each(blocks.filter(({ language }) => language === "js"))("the script at $place runs", ({ code }) => {
  writeFileSync(join(project, "example.mjs"), code);
  const printed = execFileSync(process.execPath, ["example.mjs"], { cwd: project, encoding: "utf8" });
  const promised = Array.from(code.matchAll(/\/\/ prints: (.*)/g), (match) => match[1]);
  expect(
    printed.split("\n").filter((line) => promised.includes(line)),
    printed,
  ).toEqual(promised);
});

const figures = blocks.filter(({ language, code }) => language === "html" && code.includes("<link-scope"));

test.each(figures)("the figure at $place reaches a result", async ({ code }) => {
  const script = code.includes("element.js") ? "" : '<script type="module" src="linkscope/dist/element.js"></script>';
  const pages = { "/": `<!doctype html>${script}${code}` };
  const page = await hosting.visit(await hosting.serve(project, { pages }), { painted: false });
  for (const figure of await page.locator("link-scope").all()) {
    await figure.scrollIntoViewIfNeeded();
    await expect.poll(() => figure.evaluate(({ result }) => result?.status)).toBe("certified");
  }
});

const files = blocks.filter(
  ({ place, language }) =>
    /^docs.(formats|simulations|simulators|molecules|coils)/.test(place) && /text|json/.test(language),
);

test.each(files)("the file at $place is read as the quotation below it says", async ({ code, quote }) => {
  const said = await parse(code).then(
    ({ notes }) => notes.join(" "),
    ({ message }) => message,
  );
  expect(said).toContain(quote);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchor = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
  const links = readFileSync(page, "utf8")
    .replace(/```.*?```/gs, "")
    .matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g);
  const broken = [...links].filter(([, path, fragment]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target) || !fragment) return !existsSync(target);
    return ![...readFileSync(target, "utf8").matchAll(/^#+ (.*)/gm)].some(([, text]) => anchor(text) === fragment);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
