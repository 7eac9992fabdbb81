// HTML that shows the present scene in somebody else's page.
import type { Store } from "../../state/store.ts";
import { fileStem } from "../../ui/file-stem.ts";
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

/** By default for text or a quoted attribute, in HTML, Markdown or MDX. */
function escape(text: string, special = /[&"<>{}[\]*`\\\n]/g): string {
  return text.replace(special, (character) => `&#${character.charCodeAt(0)};`);
}

const flagsOf = (options: EmbedOptions): string[] =>
  (["autoplay", "editable"] as const).filter((flag) => options[flag]);
const titleOf = ({ scene }: Store): string => escape(scene.title || "Linked curves");

export async function tagSnippet(store: Store, options: EmbedOptions): Promise<Snippet> {
  const script = `<script type="module" src="${escape(new URL("element.js", location.href).href)}"></script>`;
  const panels = `panels="${escape(store.layout.panels.join(" "))}"`;
  const attributes = [panels, `alt="${titleOf(store)}"`, ...flagsOf(options)].join(" ");
  const tag = (source: string): string =>
    `${script}\n<link-scope ${attributes} ${source}><p>${titleOf(store)}</p></link-scope>`;
  if (countVertices(store) > MAX_INLINE_VERTICES) {
    const file = `${fileStem(store)}.json`;
    return { html: tag(`src="${file}"`), file };
  }
  // Site generators leave an attribute on one line alone. JSON has line breaks only between its values.
  const scene = (await sceneText(store)).replace(/\n\s*/g, "");
  return { html: tag(`data='${escape(scene, /[&'<>]/g)}'`) };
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
