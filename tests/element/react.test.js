// React, and MDX on top of it.
import { compile } from "@mdx-js/mdx";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { blocks } from "../docs/blocks.js";
import { message, press } from "../support/drawing.js";
import { asCurves, frames, property, ribbon, settled, solved, useBrowser, xyz } from "../support/figure.js";

const browser = useBrowser();
const ROOT = '<div id="root"></div><script type="module" src="app.js"></script>';

/** Opens a page that renders `App`, which `source` must declare. */
async function render(source) {
  const contents = `import { createRoot } from "react-dom/client";
    ${source}
    createRoot(document.querySelector("#root")).render(<App />);`;
  const { outputFiles } = await build({
    stdin: { contents, loader: "tsx", resolveDir: "." },
    bundle: true,
    format: "esm",
    jsx: "automatic",
    external: ["linkscope/element"],
    write: false,
  });
  const body = outputFiles[0].text.replace("linkscope/element", "./element.js");
  const route = ["**/app.js", (asked) => asked.fulfill({ body, contentType: "text/javascript" })];
  const page = await browser.host(ROOT, { route });
  await page.locator("link-scope").waitFor();
  return page;
}

describe("in React", () => {
  const [a, b] = asCurves(ribbon(30, 2)).map((curve) => JSON.stringify(curve));

  test.each([
    ["onresult", `[${a}, ${b}]`],
    ["onerror", `[${a}, { points: [[0, 0, NaN]] }]`],
  ])("an %s that sets state, with new curves at each render, is called once", async (handler, curves) => {
    const page = await render(`import { useState } from "react";
      function App() {
        const [seen, setSeen] = useState([]);
        const note = ({ detail }) => seen.length < 5 && setSeen([...seen, detail]);
        return <><link-scope curves={${curves}} ${handler}={note} /><output>{seen.length}</output></>;
      }`);
    await expect.poll(() => page.locator("output").textContent()).not.toBe("0");
    await frames(page, 5);
    await settled(page);
    expect(await page.locator("output").textContent()).toBe("1");
  });

  test("the manual's recipe shows the number", async () => {
    const { code } = blocks.find(({ place, language }) => place.includes("embedding") && language === "tsx");
    const page = await render(`${code}\nconst App = () => <Pair a={${a}} b={${b}} />;`);
    await expect.poll(() => page.locator("output").textContent()).toBe("-2");
  });

  test("state can hold the curves of an editable figure", async () => {
    const page = await render(`import { useState } from "react";
      function App() {
        const [curves, setCurves] = useState([${a}, ${b}]);
        return <link-scope editable curves={curves} onchange={({ currentTarget }) => setCurves(currentTarget.curves)} />;
      }`);
    await press(page, "Edit");
    await press(page, "Reverse");
    await expect.poll(() => property(page, "result")).toMatchObject({ value: 2 });
    await press(page, "Undo");
    await expect.poll(() => property(page, "result")).toMatchObject({ value: -2 });
  });
});

describe("in MDX", () => {
  const TABLE = xyz(ribbon(30, 2));
  const renderMdx = async (text) => render(`${await compile(text)}\nconst App = MDXContent;`);

  test.each([
    ["a script", `<link-scope>\n<script type="text/plain">\n${TABLE}\n</script>\n</link-scope>`],
    ["a script's expression", `<link-scope>\n<script type="text/plain">{\`${TABLE}\`}</script>\n</link-scope>`],
    ["a <pre>", `<link-scope>\n<pre>\n${TABLE}\n</pre>\n</link-scope>`],
    ["a fenced block", `<link-scope>\n\`\`\`\n${TABLE}\n\`\`\`\n</link-scope>`],
    ["bare text", `<link-scope>\n${TABLE}\n</link-scope>`],
    ["the data attribute", `<link-scope data="${TABLE}">\nTwo rings\n</link-scope>`],
  ])("curves can stand in %s", async (_, text) => {
    const page = await renderMdx(text);
    expect(await solved(page)).toMatchObject({ status: "certified", value: -2 });
    const counts = await page.locator("link-scope").evaluate(({ curves }) => curves.map(({ points }) => points.length));
    expect(counts).toEqual([90, 90]);
  });

  test("rows that Markdown has taken for a list are refused", async () => {
    const rows = "0 0 0\n2 0 0\n2 2 0\n0 2 0\n\n1. 1 1 -1\n1. 1 1 1\n3. 3 1 1";
    const page = await renderMdx(`<link-scope>\n<script type="text/plain">\n${rows}\n</script>\n</link-scope>`);
    expect([await settled(page), await message(page)]).toEqual([null, expect.stringMatching(/Markdown.*`data`/)]);
  });

  test("the tag that the page's Embed writes works as it is", async () => {
    const site = await browser.site({ query: "?example=solomon" });
    await press(site, "Share");
    await press(site, "Embed");
    const snippet = () => site.getByLabel("Tag snippet").inputValue();
    await expect.poll(snippet).toContain("<link-scope");
    expect(await solved(await renderMdx(await snippet()))).toMatchObject({ value: 2 });
  });
});
