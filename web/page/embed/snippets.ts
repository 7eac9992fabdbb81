// HTML that shows the present scene in somebody else's page.
import type { Store } from "../../state/store.ts";
import { fileStem } from "../export/options.ts";
import { countVertices, sceneText, shareLink } from "../share/link.ts";

/** A larger scene makes a page slow to load and its source hard to edit, so it goes in a file. */
const MAX_INLINE_VERTICES = 3000;
const FRAME_HEIGHT_PX = 560;

export interface EmbedOptions {
  autoplay: boolean;
  editable: boolean;
}

export interface Snippet {
  html: string;
  /** The name of the scene file that the snippet refers to, if the scene is too large to stand in it. */
  file?: string;
}

function escapeAttribute(text: string): string {
  return text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const flagsOf = (options: EmbedOptions): string[] =>
  (["autoplay", "editable"] as const).filter((flag) => options[flag]);
const titleOf = ({ scene }: Store): string => escapeAttribute(scene.title || "Linked curves");

export async function tagSnippet(store: Store, options: EmbedOptions): Promise<Snippet> {
  const script = `<script type="module" src="${escapeAttribute(new URL("element.js", location.href).href)}"></script>`;
  const panels = `panels="${escapeAttribute(store.layout.panels.join(" "))}"`;
  const attributes = [panels, `alt="${titleOf(store)}"`, ...flagsOf(options)].join(" ");
  if (countVertices(store) > MAX_INLINE_VERTICES) {
    const file = `${fileStem(store)}.json`;
    return { html: `${script}\n<link-scope src="${file}" ${attributes}></link-scope>`, file };
  }
  // In JSON a "<" can only be within a string, where its escape keeps a name from ending the script.
  const scene = (await sceneText(store)).replaceAll("<", "\\u003c");
  const data = `<script type="application/json">\n${scene}</script>`;
  return { html: `${script}\n<link-scope ${attributes}>\n${data}\n</link-scope>` };
}

export async function frameSnippet(store: Store, options: EmbedOptions): Promise<Snippet> {
  const query = ["embed", `panels=${store.layout.panels.map(encodeURIComponent).join("+")}`, ...flagsOf(options)];
  const file = `${fileStem(store)}.json`;
  const link = await shareLink(store);
  const address = new URL(link ?? location.pathname, location.href);
  address.search = [...query, ...(link ? [] : [`src=${file}`])].join("&");
  const size = `width="100%" height="${FRAME_HEIGHT_PX}" frameborder="0" loading="lazy"`;
  const html = `<iframe title="${titleOf(store)}" ${size} src="${address.href.replaceAll("&", "&amp;")}"></iframe>`;
  return link ? { html } : { html, file };
}
