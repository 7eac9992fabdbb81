import { css, html, nothing, type TemplateResult } from "lit";
import { EMBEDDED } from "../../runtime/embedded.ts";
import { download } from "../../ui/download.ts";
import { fileStem } from "../../ui/file-stem.ts";
import { type EmbedOptions, frameSnippet, type Snippet, tagSnippet } from "../embed/snippets.ts";
import { curveFile } from "../export/options.ts";
import { sections } from "../export/sections.ts";
import { Drawer } from "../page.ts";
import { savePage } from "../share/save-page.ts";

/** While the scene or the camera moves, the snippets wait this long for it to rest. */
const SETTLE_MS = 200;

const KINDS = [
  { name: "Tag", use: "Blends into your page and follows its theme.", home: "your page", make: tagSnippet },
  { name: "Iframe", use: "For sites that allow no scripts.", home: "this page", make: frameSnippet },
];
type Kind = (typeof KINDS)[number];

export default class EmbedDrawer extends Drawer {
  static override heading = "Embed";
  static override styles = [
    Drawer.styles,
    sections,
    css`
      textarea {
        width: 100%;
        height: 8.2em;
        resize: vertical;
        background: var(--ls-surface);
        font:
          0.82em/1.4 ui-monospace,
          monospace;
        word-break: break-all;
      }
      label {
        display: inline-flex;
        gap: 0.3em;
        align-items: center;
        min-height: 24px;
        margin-right: 0.6em;
      }
    `,
  ];

  readonly #options: EmbedOptions = { autoplay: false, editable: false };
  #snippets = new Map<Kind, Snippet>();
  #latest: unknown;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #unsubscribe: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#unsubscribe = this.store.subscribe(["scene", "selection", "camera", "step", "layout"], () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#refresh(), SETTLE_MS);
    });
    this.#refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
    clearTimeout(this.#timer);
  }

  override render(): TemplateResult {
    if (EMBEDDED) return this.#fromSingleFile();
    const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
    return html`<div class="row">
        ${this.#switch("autoplay", "Start by itself")}${this.#switch("editable", "Editable")}
      </div>
      ${KINDS.map((kind) => this.#section(kind))}
      ${
        isLocal
          ? html`<p class="caption">
              These addresses work on this computer only. To publish, put Linkscope's <code>dist/site</code> folder on
              your site and use its address.
            </p>`
          : nothing
      }`;
  }

  /** The snippets name files beside the page, and this one has none. */
  #fromSingleFile(): TemplateResult {
    const address = `${encodeURIComponent(fileStem(this.store))}.html?embed`;
    return html`<section aria-label="Iframe">
      <h3>Iframe</h3>
      <p class="caption">Save the page beside your own, and show it in a frame. Neither then needs a network.</p>
      <textarea
        readonly
        spellcheck="false"
        aria-label="Iframe snippet"
        .value=${`<iframe title="Linked curves" width="100%" height="560" src="${address}"></iframe>`}
      ></textarea>
      <div class="row"><button class="outlined" @click=${() => savePage(this.store)}>Save page</button></div>
    </section>`;
  }

  #switch(option: keyof EmbedOptions, label: string): TemplateResult {
    const change = (event: Event): void => {
      this.#options[option] = (event.target as HTMLInputElement).checked;
      this.#refresh();
    };
    return html`<label><input type="checkbox" @change=${change} />${label}</label>`;
  }

  #section(kind: Kind): TemplateResult {
    const { html: text = "", file } = this.#snippets.get(kind) ?? {};
    return html`<section aria-label=${kind.name}>
      <h3>${kind.name}</h3>
      <p class="caption">${kind.use} ${file ? `The scene is large, so put ${file} beside ${kind.home}.` : nothing}</p>
      <textarea id=${kind.name} readonly spellcheck="false" aria-label="${kind.name} snippet" .value=${text}></textarea>
      <div class="row">
        <button class="outlined" @click=${() => this.#copy(kind)}>Copy ${kind.name.toLowerCase()}</button>
        ${file ? html`<button class="outlined" @click=${() => this.#save(file)}>Save scene file</button>` : nothing}
      </div>
    </section>`;
  }

  #refresh(): void {
    if (EMBEDDED) return this.requestUpdate();
    const snippets = Promise.all(
      KINDS.map(async (kind) => [kind, await kind.make(this.store, this.#options)] as const),
    );
    this.#latest = snippets;
    snippets.then(
      (made) => {
        if (this.#latest !== snippets) return;
        this.#snippets = new Map(made);
        this.requestUpdate();
      },
      (error: unknown) => this.store.notices.fail(error),
    );
  }

  /** Makes the snippet afresh, since the one on show may be a moment old. */
  async #copy(kind: Kind): Promise<void> {
    try {
      await navigator.clipboard.writeText((await kind.make(this.store, this.#options)).html);
      this.store.notices.say(`The ${kind.name.toLowerCase()} is copied.`);
    } catch {
      this.renderRoot.querySelector<HTMLTextAreaElement>(`#${kind.name}`)!.select();
      this.store.notices.say("The browser did not allow copying. The snippet is selected: copy it with the keyboard.");
    }
  }

  async #save(name: string): Promise<void> {
    const file = await this.store.notices.run(`Writing ${name}`, () => curveFile(this.store, "scene"));
    if (file) download(name, file);
  }
}
