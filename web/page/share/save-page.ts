// Linkscope as one file, holding the scene on show.
import { dataBlock, EMPTY_SCENE_BLOCK } from "./scene-block.ts";
import { EMBEDDED } from "../../runtime/embedded.ts";
import type { Store } from "../../state/store.ts";
import { formatCount } from "../../ui/format.ts";
import { download } from "../../ui/download.ts";
import { fileStem } from "../../ui/file-stem.ts";
import { countVertices, sceneText } from "./link.ts";
import { type Presentation, SINGLE_FILE, withProgram } from "./single-file.ts";

/** A browser must hold the file's text as one string. */
const MAX_VERTICES = 2_000_000;

export function whyNoPage(store: Store): string | undefined {
  if (store.scene.trajectory || countVertices(store) <= MAX_VERTICES) return undefined;
  return `A page holds at most ${formatCount(MAX_VERTICES)} vertices. A scene file holds more.`;
}

/** The text of the single file with no scene. That file makes it from itself, and the hosted page fetches it. */
async function emptyPage(): Promise<string> {
  if (EMBEDDED) return withProgram(EMBEDDED[SINGLE_FILE]!, document.querySelector("#program")!.textContent);
  const response = await fetch(new URL(SINGLE_FILE, location.href)).catch(() => undefined);
  const text = response?.ok ? await response.text() : "";
  if (!text.includes(EMPTY_SCENE_BLOCK))
    throw new Error(`The page cannot be saved: ${SINGLE_FILE} could not be fetched.`);
  return text;
}

export async function pageFile(store: Store): Promise<Blob> {
  const obstacle = whyNoPage(store);
  if (obstacle) throw new Error(obstacle);
  const panels = store.layout.panels.filter((name) => name !== "welcome");
  const presentation: Presentation = { title: store.scene.title, panels };
  const [scene, page] = await Promise.all([sceneText(store), emptyPage()]);
  const at = page.indexOf(EMPTY_SCENE_BLOCK);
  const blocks = [dataBlock("scene", scene), dataBlock("presentation", JSON.stringify(presentation))];
  return new Blob([page.slice(0, at), ...blocks, page.slice(at + EMPTY_SCENE_BLOCK.length)], { type: "text/html" });
}

/** Offers the file to the user, and says what it is. */
export async function savePage(store: Store): Promise<void> {
  const name = `${fileStem(store)}.html`;
  const held = store.scene.trajectory ? "this frame alone" : "this scene";
  const file = await store.notices.run(`Writing ${name}`, () => pageFile(store));
  if (!file) return;
  download(name, file);
  store.notices.say(`${name} holds Linkscope and ${held}. It opens with a double click, and needs no network.`);
}
