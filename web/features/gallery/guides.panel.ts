import { css, nothing, svg } from "lit";
import { label, Overlay } from "../../ui/overlay.ts";
import { polyline } from "../../ui/plot.ts";
import { exhibitIn } from "./exhibit.ts";

/** How far a guide's name stands from it. */
const NAME_DISTANCE_PX = 52;

/** The guides of the example on the stage, under its tubes. */
export default class Guides extends Overlay {
  static override topics = ["scene", "camera", "layout"] as const;
  static override styles = [
    Overlay.styles,
    css`
      :host {
        z-index: -1;
      }
      .line {
        stroke: var(--ls-muted);
        opacity: 0.6;
      }
      .named {
        stroke: var(--ls-text);
        stroke-width: 1.5;
        stroke-dasharray: 5 4;
        opacity: 1;
      }
    `,
  ];

  protected override render(): unknown {
    const { store, projection } = this;
    const exhibit = store.layout.view ? undefined : exhibitIn(store);
    const guides = exhibit?.example.guides?.(exhibit.values) ?? [];
    return this.marks(
      guides.map(({ points, name }) => {
        const places = points.map((point) => projection.project(point));
        const line = svg`<path class="line ${name ? "named" : ""}" d=${polyline(places.map(([x, y]) => [x, y]))} />`;
        const [x, y] = places[0]!;
        const leader = svg`<path class="line" d="M${x} ${y}v${NAME_DISTANCE_PX - 10}" />`;
        return [line, name ? [leader, label([x, y + NAME_DISTANCE_PX, 0], name)] : nothing];
      }),
    );
  }
}
