// The files that make the scene.
import { css, html, nothing } from "lit";
import type { SourceFile } from "../api/files/sources.ts";
import { loadFollowUps, openAs } from "../state/sources.ts";
import type { Store } from "../state/store.ts";
import { chooseFiles } from "./choose-files.ts";
import { CLOSE, iconButton } from "./glyph.ts";

const PLUS = "M10 4.5v11M4.5 10h11";

export const fileListStyles = css`
  .files {
    gap: 0.25em;
    max-height: 7em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .files li {
    gap: 0;
    max-width: 100%;
    border-radius: var(--ls-radius);
  }
  .files .file {
    padding-left: 0.6em;
    color: var(--ls-text);
    background: var(--ls-surface);
  }
  .files button.icon {
    width: 2em;
    min-height: 2em;
    color: var(--ls-muted);
    outline-offset: -2px;
  }
`;

/** Lets the user choose files, which are read together with those on show. */
export async function addFiles(store: Store): Promise<void> {
  const chosen = await chooseFiles();
  const { files = [], reading } = store.scene;
  await openAs(store, [...files, ...chosen], reading?.options ?? {});
}

/** Each can be removed, where the figure can be edited. Pasted text is not listed. */
export function fileList(store: Store): unknown {
  const { files } = store.scene;
  if (!store.layout.editable || !files?.some(({ name }) => name)) return nothing;
  const remove = (file: SourceFile): void => {
    const removal = loadFollowUps().then(({ removeFile }) => removeFile(store, file));
    store.working.track(removal).catch((error: unknown) => store.notices.fail(error));
  };
  const item = (file: SourceFile): unknown => {
    const name = file.name || "Pasted text";
    return html`<li class="file inline">
      <span class="clipped" title=${name}>${name}</span>${iconButton(`Remove ${name}`, CLOSE, () => remove(file))}
    </li>`;
  };
  return html`<ul class="files row scrolls" aria-label="Files">
    ${files.map(item)}
    <li>${iconButton("Add a file", PLUS, () => void addFiles(store))}</li>
  </ul>`;
}
