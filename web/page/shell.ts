import { html, nothing, render } from "lit";
import type { LinkScope } from "../element/index.ts";
import { registry } from "../features/registry.ts";
import { openFiles } from "../state/sources.ts";
import type { Store } from "../state/store.ts";
import { CLOSE, iconButton } from "../ui/glyph.ts";
import { createPanel, type PanelClass } from "../ui/panel.ts";
import type { ActionName, DrawerName, Page, PageAction } from "./page.ts";

const DRAWERS: Record<DrawerName, () => Promise<{ default: PanelClass }>> = {
  gallery: () => import("./drawers/gallery.drawer.ts"),
  lessons: () => import("./drawers/lessons.drawer.ts"),
  export: () => import("./drawers/export.drawer.ts"),
  about: () => import("./drawers/about.drawer.ts"),
  embed: () => import("./drawers/embed.drawer.ts"),
};

const ACTIONS: Record<ActionName, () => Promise<{ default: PageAction }>> = {
  present: () => import("./actions/present.action.ts"),
  share: () => import("./actions/share.action.ts"),
  save: () => import("./actions/save.action.ts"),
};

/** The page around the figure: its drawer, and the actions that are loaded when first used. */
export class Shell implements Page {
  readonly store: Store;
  readonly registry = registry;
  drawer: DrawerName | undefined;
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

  openDrawer(name?: DrawerName): void {
    if (name === this.drawer) return;
    this.drawer = name;
    this.onDrawerChange?.();
    if (!name) return void render(nothing, this.drawerElement);
    this.store.loading.track(this.#fill(name)).catch((cause: unknown) => {
      if (this.drawer === name) this.openDrawer();
      this.store.notices.fail(new Error("That part of the page could not be loaded.", { cause }));
    });
  }

  act(name: ActionName): Promise<void> {
    return this.store.working.track(this.run(async (page) => (await ACTIONS[name]()).default(page)));
  }

  async open(files: readonly File[]): Promise<void> {
    if (files.length > 0) await openFiles(this.store, files);
  }

  snapshot(panel: string): Promise<Blob> {
    return this.figure.snapshot(panel);
  }

  /** Runs an action, and shows what it throws. */
  async run(action: PageAction): Promise<void> {
    try {
      await action(this);
    } catch (error) {
      this.store.notices.fail(error);
    }
  }

  async #fill(name: DrawerName): Promise<void> {
    const type = (await DRAWERS[name]()).default;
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
