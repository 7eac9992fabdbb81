// The manual's examples, and other uses, as strict TypeScript against the built declarations.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { useScratchFolder } from "../support/hosting.js";
import { blocks } from "./blocks.js";

const project = useScratchFolder();

/** A line after `@ts-expect-error` must be refused. */
const USES = {
  "results and inputs": `
    import { identify, link, linkMatrix, serialize, type Curve, type Edge } from "linkscope";
    const ring = { points: [[0, 0, 0], [1, 0, 0], [0, 1, 0]] } as const;
    const chain = { points: new Float32Array(9), edges: [[0, 1, 2]] };
    const cell = { vectors: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], periodic: [true, true, false] };
    await linkMatrix([ring, chain], { cell });
    await serialize([ring, chain]);
    const { status, value } = await link(ring, chain);
    if (status === "certified") value satisfies number;
    // @ts-expect-error
    value satisfies number;
    // @ts-expect-error
    (await identify([ring])).names satisfies string[];
    // @ts-expect-error
    await link(ring, { points: [["0", "0", "0"]] });
    export const edges = (curve: Curve): Edge[] | undefined => curve.edges;`,
  events: `
    import type { LinkScopeEventMap } from "linkscope/element";
    const figure = document.querySelector("link-scope")!;
    const onStep = ({ detail }: LinkScopeEventMap["step"]) => detail.steps;
    figure.addEventListener("result", ({ detail }) => detail.status === "certified" && detail.value.toFixed());
    figure.addEventListener("error", ({ detail }) => detail satisfies Error, { once: true });
    figure.addEventListener("step", onStep);
    figure.removeEventListener("step", onStep);
    figure.addEventListener("click", ({ clientX }) => clientX);
    figure.addEventListener("other", ({ type }) => type);
    figure satisfies HTMLElement;
    // @ts-expect-error
    figure.addEventListener("result", ({ detail }) => detail.steps);`,
  JSX: `
    import type { LinkScope } from "linkscope/element";
    import { useRef } from "react";
    const ref = useRef<LinkScope>(null);
    <link-scope key="a" ref={ref} example="hopf" autoplay className="wide" style={{ height: 300 }}><p>Rings</p></link-scope>;
    <link-scope ref={(figure) => figure?.play()} onchange={({ currentTarget }) => currentTarget.curves} />;
    // @ts-expect-error
    <link-scope theme="sepia" />;
    // @ts-expect-error
    <link-scope onresult={({ detail }) => detail.steps} />;`,
};

const sources = [
  ...blocks.filter(({ language }) => /^[jt]sx?$/.test(language)),
  ...Object.entries(USES).map(([place, code]) => ({ place, code })),
].map((source, index) => ({ ...source, file: join(project, `${index}.tsx`) }));
let program;

beforeAll(() => {
  const installed = join(project, "node_modules/linkscope");
  mkdirSync(installed, { recursive: true });
  for (const path of ["package.json", "dist/types"]) cpSync(path, join(installed, path), { recursive: true });
  for (const name of ["@types", "esbuild"])
    symlinkSync(resolve("node_modules", name), join(project, "node_modules", name), "junction");
  for (const { file, code } of sources) writeFileSync(file, `${code}\nexport {};`);
  const settings = { strict: true, module: "preserve", target: "es2022", jsx: "react-jsx", types: ["node"] };
  const { options } = ts.convertCompilerOptionsFromJson(settings, project);
  program = ts.createProgram(
    sources.map(({ file }) => file),
    options,
  );
});

test.each(sources)("the types hold for $place", ({ file }) => {
  const source = program.getSourceFile(file);
  const faults = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  const describe = ({ start, messageText }) =>
    `line ${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  expect(faults.map(describe)).toEqual([]);
});
