import { acceptDropAndPaste } from "../element/drop-and-paste.ts";
import "../element/index.ts";
import { openExample } from "../features/gallery/open-example.ts";
import { openUrl } from "../state/sources.ts";
import { controls } from "../ui/controls.ts";
import { tokens } from "../ui/theme.ts";
import { Header } from "./header.ts";
import { Shell } from "./shell.ts";
import { openAddressed } from "./startup/lesson.startup.ts";
import { restore } from "./startup/restore.startup.ts";
import { openDefault, welcome } from "./startup/welcome.ts";
import { restoreTheme } from "./theme-switch.ts";

const { body } = document;
const figure = document.querySelector("link-scope")!;
const fileInput = document.querySelector<HTMLInputElement>("#files")!;
const page = new Shell(figure, document.querySelector("#drawer")!);
const { store } = page;
const query = new URLSearchParams(location.search);
/** With `?embed` the page is the bare figure, for an iframe. */
const bare = query.has("embed");

function mirrorStore(): void {
  body.classList.toggle("ls-dark", store.palette.dark);
  body.classList.toggle("presenting", store.layout.presenting);
}

function openChosenFiles(): void {
  void page.open([...(fileInput.files ?? [])]);
  // The same file can then be chosen again, once it has been mended.
  fileInput.value = "";
}

/** A link to the page cannot make it ask another host for anything. */
function isOwnFile(address: string): boolean {
  try {
    return new URL(address, location.href).origin === location.origin;
  } catch {
    return false;
  }
}

/** The first scene: what the address names, or else the last visit's, or else the default example. */
async function start(): Promise<void> {
  const [src, example] = [query.get("src"), query.get("example")];
  const others = [...query.getAll("src").slice(1), ...query.getAll("topology")];
  if (src && ![src, ...others].every(isOwnFile))
    store.notices.fail("The page opens only files on its own site. Save this one, then use Open.");
  else if (src) await openUrl(store, src, ...others);
  else if (example) await openExample(store, example);
  await page.run(openAddressed);
  await page.run(restore);
  if ((await openDefault(store)) && !bare && !query.has("panels")) welcome(store);
  if (query.has("autoplay")) figure.autoplay = true;
}

document.adoptedStyleSheets = [tokens.styleSheet!, controls.styleSheet!];
body.classList.add("theme");
// The figure reports this once its code has come, which may be after the first scene has begun to play.
store.setTheme(store.palette, matchMedia("(prefers-reduced-motion: reduce)").matches);
store.subscribe(["theme", "layout"], mirrorStore);
for (const name of ["panels", "theme", "alt"]) if (query.has(name)) figure.setAttribute(name, query.get(name)!);
if (bare) {
  body.classList.add("bare");
  figure.editable = query.has("editable");
} else {
  restoreTheme();
  if (!query.has("panels")) figure.panels += " identify";
  store.setLayout({ engaged: true });
  const header = new Header(document.querySelector("header")!, page, () => fileInput.click());
  page.onDrawerChange = () => header.update();
  acceptDropAndPaste(body, store);
  fileInput.addEventListener("change", openChosenFiles);
  openChosenFiles();
}
void store.loading.track(start());
