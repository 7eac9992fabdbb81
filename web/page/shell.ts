import { html, nothing, render } from "lit";
import type { LinkScope } from "../element/index.ts";
import { registry } from "../features/registry.ts";
import { openFiles } from "../state/sources.ts";
import type { Store } from "../state/store.ts";
import { CLOSE, iconButton } from "../ui/glyph.ts";
import { createPanel, type PanelClass } from "../ui/panel.ts";
import type { Page, PageAction } from "./page.ts";

/** The page around the figure: its drawer, and the actions that are loaded when first used. */
export class Shell implements Page {
  readonly store: Store;
  readonly registry = registry;
  drawer: string | undefined;
  onDrawerChange: (() => void) | undefined;

  constructor(
    readonly figure: LinkScope,
    private readonly drawerElement: HTMLElement,
  ) {
    this.store = figure.store;
    drawerElement.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !event.defaultPrevented) this.#close();
    });
  }

  openDrawer(name?: string): void {
    if (name === this.drawer) return;
    this.drawer = name;
    this.onDrawerChange?.();
    if (!name) return void render(nothing, this.drawerElement);
    this.store.loading.track(this.#fill(name)).catch((cause: unknown) => {
      if (this.drawer === name) this.openDrawer();
      this.store.notices.fail(new Error("That part of the page could not be loaded.", { cause }));
    });
  }

  act(name: string): Promise<void> {
    return this.store.working.track(this.#run(() => import(`./actions/${name}.action.ts`)));
  }

  /** Runs `startup/<name>.startup.ts`. */
  startUp(name: string): Promise<void> {
    return this.#run(() => import(`./startup/${name}.startup.ts`));
  }

  async open(files: readonly File[]): Promise<void> {
    if (files.length > 0) await openFiles(this.store, files);
  }

  snapshot(panel: string): Promise<Blob> {
    return this.figure.snapshot(panel);
  }

  async #run(load: () => Promise<unknown>): Promise<void> {
    try {
      await ((await load()) as { default: PageAction }).default(this);
    } catch (error) {
      this.store.notices.fail(error);
    }
  }

  async #fill(name: string): Promise<void> {
    const type = ((await import(`./drawers/${name}.drawer.ts`)) as { default: PanelClass }).default;
    if (this.drawer !== name) return;
    const panel = Object.assign(createPanel(`${name}-drawer`, type, this), { page: this });
    render(
      html`<div class="heading">
          <h2 tabindex="-1">${type.heading}</h2>
          ${iconButton(`Close ${type.heading}`, CLOSE, () => this.#close())}
        </div>
        <div class="content">${panel}</div>`,
      this.drawerElement,
    );
    this.drawerElement.querySelector("h2")!.focus({ preventScroll: true });
  }

  #close(): void {
    document.querySelector<HTMLElement>(`[data-drawer="${this.drawer}"]`)?.focus();
    this.openDrawer();
  }
}
