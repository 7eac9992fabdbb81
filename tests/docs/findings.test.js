import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const found = (pattern, ...paths) =>
  paths.flatMap((path) => [...readFileSync(path, "utf8").matchAll(pattern)].map(([, code]) => code));
const filesIn = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);

test("the manual lists the code of every doubt, and no other", () => {
  const codes = [
    ...found(/^ {4}[A-Z_]+ "([a-z-]+)"$/gm, ...filesIn("crate/formats/src/finding/doubt")),
    ...found(/Finding::doubt\("([a-z-]+)"/g, ...filesIn("crate/engine/src/read")),
    "stored",
    "within-rounding",
  ];
  const table = readFileSync("docs/findings.md", "utf8").split(/^## .*/m)[1];
  expect([...table.matchAll(/`([a-z-]+)`/g)].map(([, code]) => code).sort()).toEqual(codes.sort());
});
