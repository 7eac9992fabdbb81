import { html, nothing, render } from "lit";
import { glyph, iconButton } from "../ui/glyph.ts";
import type { PanelEntry } from "../ui/registry.ts";
import type { DrawerName, Page } from "./page.ts";
import { reveal } from "./reveal.ts";
import { setTheme } from "./theme-switch.ts";

const CHEVRON = "M6.5 8.5L10 12l3.5-3.5";
const BOX = "M6 3.5h8a2.5 2.5 0 012.5 2.5v8a2.5 2.5 0 01-2.5 2.5H6A2.5 2.5 0 013.5 14V6A2.5 2.5 0 016 3.5";
const TICK = "M6.8 10.2l2.3 2.3l4.2-4.8";
const PRESENT = "M3 4h14v9H3zM10 13v4M7 17h6";
const SUN =
  "M10 7a3 3 0 100 6a3 3 0 100-6M10 2v2M10 16v2M2 10h2M16 10h2M4.3 4.3l1.4 1.4M14.3 14.3l1.4 1.4M4.3 15.7l1.4-1.4M14.3 5.7l1.4-1.4";
const MOON = "M16.5 11.8A6.8 6.8 0 018.2 3.5a6.8 6.8 0 108.3 8.3z";

/** The page's title and its buttons. */
export class Header {
  #menu: string | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly page: Page,
    private readonly chooseFiles: () => void,
  ) {
    page.store.subscribe(["layout", "theme", "scene"], () => this.update());
    const closeIfOutside = ({ target }: Event): void => {
      if (this.#menu && !(target as Element).closest?.(".menu")) this.#show(undefined);
    };
    document.addEventListener("pointerdown", closeIfOutside);
    document.addEventListener("focusin", closeIfOutside);
    this.update();
  }

  update(): void {
    const { page } = this;
    const { dark } = page.store.palette;
    const drawer = (name: DrawerName, label: string): unknown =>
      html`<button
        data-drawer=${name}
        aria-expanded=${page.drawer === name}
        @click=${() => page.openDrawer(page.drawer === name ? undefined : name)}
      >
        ${label}
      </button>`;
    const present = (): void => void page.act("present");
    const themeLabel = dark ? "Light theme" : "Dark theme";
    const switchTheme = (): void => setTheme(dark ? "light" : "dark");
    render(
      html`
        <h1><img src="icon.svg" alt="" draggable="false" /><span>Linkscope</span></h1>
        <p class="tagline">See, and prove, how two loops are linked</p>
        <nav aria-label="Main">
          <button title="Open curve files. They can also be dropped or pasted." @click=${this.chooseFiles}>Open</button>
          ${drawer("gallery", "Gallery")} ${drawer("lessons", "Lessons")}
          ${this.#dropdown("Explain", () => [
            page.registry.panels.map((entry) => this.#view(entry)),
            html`<span class="cramped"
              >${this.#item("About", "The paper, and what is proved", () => page.openDrawer("about"))}</span
            >`,
          ])}
          ${this.#dropdown("Share", () => [
            this.#item("Copy link", "To this scene, camera and step", () => void page.act("share")),
            this.#item("Save page", "One file with this scene, for use offline", () => void page.act("save")),
            this.#item("Export", "Curves, results and pictures", () => page.openDrawer("export")),
            this.#item("Embed", "This figure in your own page", () => page.openDrawer("embed")),
          ])}
          <span class="roomy">${drawer("about", "About")}</span>
          <span class="roomy">${iconButton("Present", PRESENT, present)}</span>
          ${iconButton(themeLabel, dark ? SUN : MOON, switchTheme)}
        </nav>
      `,
      this.element,
    );
  }

  #show(menu: string | undefined): void {
    this.#menu = menu;
    this.update();
  }

  #dropdown(label: string, items: () => unknown): unknown {
    const open = this.#menu === label;
    const onKey = (event: KeyboardEvent): void => {
      const buttons = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>("button:enabled")];
      const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!open || (!move && event.key !== "Escape")) return;
      event.preventDefault();
      if (!move) this.#show(undefined);
      buttons.at(move ? (buttons.indexOf(event.target as HTMLElement) + move) % buttons.length : 0)?.focus();
    };
    return html`<div class="menu" @keydown=${onKey}>
      <button aria-expanded=${open} @click=${() => this.#show(open ? undefined : label)}>
        ${label}<span class="roomy chevron">${glyph(CHEVRON)}</span>
      </button>
      ${open ? html`<div class="items">${items()}</div>` : nothing}
    </div>`;
  }

  /** Choosing closes the menu, and gives the focus back to its button. */
  #item(label: string, caption: string, run: () => void, pressed?: boolean, disabled = false): unknown {
    const choose = ({ currentTarget }: Event): void => {
      (currentTarget as Element).closest(".menu")!.querySelector("button")!.focus();
      this.#show(undefined);
      run();
    };
    return html`<button
      aria-description=${caption}
      aria-pressed=${pressed ?? nothing}
      ?disabled=${disabled}
      @click=${choose}
    >
      ${pressed === undefined ? nothing : glyph(pressed ? BOX + TICK : BOX)}
      <span>${label}<span class="caption" aria-hidden="true">${caption}</span></span>
    </button>`;
  }

  #view(entry: PanelEntry): unknown {
    const { name, menu } = entry;
    if (!menu) return nothing;
    const { store } = this.page;
    const idle = entry.when?.(store) === false;
    const shown = !idle && store.layout.panels.includes(name);
    const toggle = (): void => {
      store.showPanel(name, !shown);
      if (!shown) void reveal(this.page, name);
    };
    return this.#item(...menu, toggle, shown, idle);
  }
}
