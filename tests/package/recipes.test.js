import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ensureDocsTools } from "../../scripts/lib/python.ts";
import { expectFigure, useHosting, useScratchFolder } from "../support/hosting.js";

const hosting = useHosting();
const scratch = useScratchFolder();

test.each([
  { tool: "sphinx", args: ["-W", "-q", ".", "../out/sphinx"], copy: "_static/linkscope", settings: "conf.py" },
  { tool: "mkdocs", args: ["build", "-sq", "-d", "../out/mkdocs"], copy: "docs/linkscope", settings: "mkdocs.yml" },
])("the $tool example builds and shows both of its figures", async ({ tool, args, copy, settings }) => {
  const cwd = join(scratch, tool);
  cpSync(`examples/${tool}`, cwd, { recursive: true });
  cpSync("dist", join(cwd, copy), { recursive: true });
  execFileSync(await ensureDocsTools(), ["-m", tool, ...args], { cwd, stdio: "inherit" });

  const url = await hosting.serve(join(scratch, "out"));
  const page = await hosting.visit(`${url}/${tool}/`);
  await expectFigure(page, 1);
  const second = page.locator("link-scope").nth(1);
  await second.scrollIntoViewIfNeeded();
  await expect.poll(() => second.evaluate((figure) => figure.result?.value)).toBe(2);
  expect(page.requested.filter((address) => !address.startsWith(url))).toEqual([]);

  const recipe = readFileSync(join(cwd, settings), "utf8").split(" first.\n")[1];
  expect(readFileSync("docs/embedding.md", "utf8")).toContain(recipe);
});
