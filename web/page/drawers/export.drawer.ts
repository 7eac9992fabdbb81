import { html, type TemplateResult } from "lit";
import { download } from "../../ui/download.ts";
import { fileStem, frameStem } from "../../ui/file-stem.ts";
import { type ExportOption, type ExportGroup, EXPORTS } from "../export/options.ts";
import { sections } from "../export/sections.ts";
import { Drawer } from "../page.ts";

export default class ExportDrawer extends Drawer {
  static override heading = "Export";
  static override topics = ["scene", "trace"] as const;
  static override styles = [Drawer.styles, sections];

  override render(): TemplateResult {
    if (this.store.curves.length === 0) return html`<p class="caption">There are no curves to export.</p>`;
    return html`${EXPORTS.map((group) => this.#group(group))}`;
  }

  #group(group: ExportGroup): TemplateResult {
    const options = group.options.filter((option) => option.when?.(this.store) !== false);
    const obstacles = options.map((option) => option.obstacle?.(this.store));
    const button = (option: ExportOption, index: number): TemplateResult =>
      html`<button class="outlined" ?disabled=${!!obstacles[index]} @click=${() => this.#save(option)}>
        ${option.label}
      </button>`;
    return html`<section aria-label=${group.heading}>
      <h3>${group.heading}</h3>
      <p class="caption">${[group.caption(this.store), ...new Set(obstacles)].join(" ")}</p>
      <div class="row">${options.map(button)}</div>
    </section>`;
  }

  async #save(option: ExportOption): Promise<void> {
    const name = (option.namesFrame ? frameStem : fileStem)(this.store) + option.ending;
    const file = await this.store.notices.run(`Writing ${name}`, (task) => option.make(this.page, task));
    if (!file) return;
    download(name, file);
    this.store.notices.announce(`Exported ${name}`);
  }
}
