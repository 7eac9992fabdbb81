// The package as its users get it: installed in a project outside the checkout.
import spawn from "cross-spawn";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, createServer } from "vite";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { commitSnapshot } from "../../scripts/lib/snapshot.ts";
import { solved } from "../support/figure.js";
import { expectFigure, useHosting, useScratchFolder, useWorkers } from "../support/hosting.js";

const hosting = useHosting();
const scratch = useScratchFolder();
const repository = join(scratch, "repository");
const [fromTarball, fromGit] = [join(scratch, "tarball"), join(scratch, "git")];
const RINGS = resolve("tests/fixtures/typed/plain.txt");

/** As in a user's shell: without what the npm that runs these tests has set about this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(command|package|lifecycle|config_local)|INIT_CWD)/.test(name),
  ),
);
// The installs then build everything but the WebAssembly, which would take minutes more.
env.LINKSCOPE_WASM_FROM = resolve("web/wasm");

function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawn.sync(command, args, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}: ${error ?? stdout + stderr}`).toBe(0);
  return stdout;
}

function write(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}

function install(project, source) {
  write(project, { "package.json": '{ "private": true, "type": "module" }' });
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
}

/** Killing npx would leave its child running, and Windows has no process groups. */
const END_WITH_INPUT = `--import=data:text/javascript,${encodeURIComponent('process.stdin.on("end", process.exit).resume()')}`;

/** Starts `npx linkscope`, and gives what it prints and the address in that. */
async function startCommand(cwd, ...args) {
  const child = spawn("npx", ["--no", "--", "linkscope", ...args], {
    cwd,
    env: { ...env, NODE_OPTIONS: END_WITH_INPUT },
  });
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.stdin.end();
    await closed;
  });
  let printed = "";
  child.stdout.on("data", (data) => (printed += data));
  await expect.poll(() => printed).toMatch("Ctrl+C");
  return { printed, address: new URL(/http:\S+/.exec(printed)[0]) };
}

beforeAll(() => commitSnapshot(repository));

test(
  "a plain npm install in a checkout builds nothing, and npm pack then builds everything",
  { timeout: 900_000 },
  () => {
    // The install from git fetches the tools afresh, so this one need not.
    cpSync("node_modules", join(repository, "node_modules"), { recursive: true, verbatimSymlinks: true });
    run(repository, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline");
    expect(existsSync(join(repository, "dist"))).toBe(false);
    const tarball = run(repository, "npm", "pack").trim().split(/\r?\n/).at(-1);
    const files = run(repository, "tar", "tzf", tarball).trim().split(/\r?\n/);
    expect(files.filter((file) => !/^package\/(dist\/|docs\/|README.md$|LICENSE$|package.json$)/.test(file))).toEqual(
      [],
    );
    install(fromTarball, join(repository, tarball));
  },
);

test("from a git address it installs the very same files", { timeout: 900_000 }, () => {
  install(fromGit, `git+${pathToFileURL(repository)}`);
  const hashes = (project) => {
    const folder = join(project, "node_modules/linkscope");
    const files = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
    const hash = (path) =>
      createHash("sha256")
        .update(readFileSync(join(folder, path)))
        .digest("hex");
    return Object.fromEntries(files.map((path) => [path, hash(path)]));
  };
  expect(hashes(fromGit)).toEqual(hashes(fromTarball));
  expect(run(fromGit, "npx", "--no", "--", "linkscope", "--help")).toMatch("Usage");
});

describe("once it is installed", () => {
  const project = fromTarball;

  test("it computes in Node, where the element imports too, and lets the process end", () => {
    const script = `import * as linkscope from "linkscope"; import "linkscope/element";
      console.log((await (${useWorkers})(linkscope)).value, typeof HTMLElement);`;
    write(project, { "main.js": script });
    expect(run(project, "node", "main.js")).toBe("-1 undefined\n");
  });

  test("one script and one tag show a figure", async () => {
    const script = '<script type="module" src="node_modules/linkscope/dist/element.js"></script>';
    const pages = { "/": `<!doctype html>${script}<link-scope example="hopf"></link-scope>` };
    await expectFigure(await hosting.visit(await hosting.serve(project, { pages })), 1);
  });

  test("npx linkscope serves the page with a file", async () => {
    write(project, { "é & #1%.txt": readFileSync(RINGS) });
    const page = await hosting.visit((await startCommand(project, "é & #1%.txt", "--port=0")).address.href);
    await expectFigure(page, 1);
    expect(await page.evaluate(() => document.querySelector("link-scope").steps)).toBe(16);
  });

  test("npx linkscope serves two trajectories with their topologies, and reports on them", async () => {
    const files = ["tilted.xtc", "tilted.gro", "box.top", "box.dat"].map((name) =>
      resolve("tests/fixtures/simulated", name),
    );
    const { address } = await startCommand(project, ...files, "--port=0");
    const page = await hosting.visit(address.href, { painted: false });
    expect(await solved(page)).toMatchObject({ value: 2 });
    expect(await page.evaluate(() => document.querySelector("link-scope").curves.length)).toBe(10);
    expect(run(project, "npx", "--no", "--", "linkscope", "report", ...files)).toContain("Lk = 2  certified");
  });
});

test("the command serves nothing else, to no other name, and steps aside from a taken port", async () => {
  const taken = new URL(await hosting.serve(scratch)).port;
  const { printed, address } = await startCommand(fromTarball, RINGS, "--port", taken);
  expect(printed).toMatch(`Port ${taken} is taken`);
  const ask = async (path, headers) => {
    const [response] = await once(get({ host: "127.0.0.1", port: address.port, path, headers }), "response");
    return [response.resume().statusCode, response.headers["access-control-allow-origin"]];
  };
  expect([await ask("/element.js"), await ask("/file/plain.txt")]).toEqual([
    [200, "*"],
    [200, undefined],
  ]);
  for (const path of ["/file/typo.csv", "/package.json", "/../cli.js", "/%2e%2e/cli.js", "/..%2fcli.js", "/%"]) {
    expect((await ask(path))[0], path).toBe(404);
  }
  expect((await ask("/file/plain.txt", { host: "other.invalid" }))[0]).toBe(403);
});

test.each([
  [["missing.csv"], "There is no file missing.csv."],
  [["."], ". is not a file."],
  [["--port", "x"], "The port must be"],
])("the command refuses %j", (args, message) => {
  const command = join(fromTarball, "node_modules/.bin/linkscope");
  const { status, stderr } = spawn.sync(command, args, { cwd: fromTarball, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test.each(["nodenext", "preserve"])("its types hold under module: %s, with no other package's", (module) => {
  write(fromTarball, {
    "tsconfig.json": JSON.stringify({
      compilerOptions: { module, target: "es2022", strict: true, noEmit: true, types: [], skipDefaultLibCheck: true },
      files: ["use.ts"],
    }),
    "use.ts": `import { link, parse, type Result } from "linkscope";
      import "linkscope/element";
      export { LinkScope, writhe } from "linkscope/standalone";
      const { curves } = await parse("");
      const result = await link(curves[0], { points: [[0, 0, 0]] }, { method: "triples" });
      const figure = document.createElement("link-scope");
      export const seen: [number, Result | null] = [result.status === "certified" ? result.value : 0, figure.result];
      // @ts-expect-error Only a certified result is sure to have a value.
      void result.value.toFixed();
      // @ts-expect-error A step is a number.
      figure.step = "1";`,
  });
  const tsc = resolve("node_modules/typescript/bin/tsc");
  const { status, stdout } = spawn.sync(process.execPath, [tsc], { cwd: fromTarball, encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});

test("it carries the licences of what it bundles", () => {
  const notices = readFileSync(join(fromTarball, "node_modules/linkscope/dist/site/THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["lit-html", "comlink", "sirv", "three-d", "robust", "serde_json", "wasm-bindgen"]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
  expect(notices).not.toMatch(/^(proptest|vitest) /m);
});

describe("in a Vite project", () => {
  const root = fromTarball;
  const config = { root, configFile: false, logLevel: "error" };
  beforeAll(() =>
    write(root, {
      "index.html": '<!doctype html><script type="module" src="/app.js"></script><link-scope example="solomon">',
      "app.js": `import * as linkscope from "linkscope"; import "linkscope/element";
        globalThis.compute = () => (${useWorkers})(linkscope);`,
      "server.js": 'import "./app.js"; console.log((await compute()).value);',
    }),
  );

  async function expectApp(address) {
    const page = await hosting.visit(address);
    await expectFigure(page, 2);
    expect(await page.evaluate("compute()")).toMatchObject({ status: "certified", value: -1 });
    expect(page.started.length).toBeGreaterThan(1);
  }

  test("it works after a build, under a sub-path and a strict policy", async () => {
    await build({ ...config, base: "/app/", build: { outDir: "public-html/app" } });
    const headers = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
    await expectApp(`${await hosting.serve(join(root, "public-html"), { headers })}/app/`);
  });

  test("it works on the development server", async () => {
    const server = await createServer({ ...config, server: { host: "127.0.0.1", port: 0, hmr: false } });
    onTestFinished(() => server.close());
    await expectApp((await server.listen()).resolvedUrls.local[0]);
  });

  test("it works in a build for server-side rendering", async () => {
    await build({ ...config, build: { ssr: "server.js", outDir: "ssr" } });
    expect(run(root, "node", "ssr/server.js")).toBe("-1\n");
  });
});
