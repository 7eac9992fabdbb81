import { css, html } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { DEFAULT_PACE, type Pace } from "../../state/playhead.ts";
import { formatCount } from "../../ui/format.ts";
import { glyph, iconButton } from "../../ui/glyph.ts";
import { type Area, Panel } from "../../ui/panel.ts";
import { slider } from "../../ui/slider.ts";

const PLAY = "M7 4.5v11l9-5.5z";
const PAUSE = "M6 5h2v10H6zM12 5h2v10h-2z";
const BACK = "M12 5l-5 5l5 5";
const FORWARD = "M8 5l5 5l-5 5";
const NEXT_CROSSING = "M3 10h9M8.5 6l4 4l-4 4M16 4v12";

const PACES: [string, Pace][] = [
  ["1 pair a second", { pairsPerSecond: 1 }],
  ["5 pairs a second", { pairsPerSecond: 5 }],
  ["All in 1 minute", { seconds: 60 }],
  ["All in 20 seconds", DEFAULT_PACE],
  ["All in 5 seconds", { seconds: 5 }],
];

function describePace(pace: Pace): string {
  return "seconds" in pace ? `All in ${pace.seconds} seconds` : `${pace.pairsPerSecond} pairs a second`;
}

/** Play, step and scrub through the sum. */
export default class Transport extends Panel {
  static override area: Area = "bar";
  static override topics = ["trace", "step", "playback", "selection", "layout"] as const;
  static override styles = [
    Panel.styles,
    slider,
    css`
      :host {
        container-type: inline-size;
      }
      .row {
        gap: 0.1em;
      }
      button.primary {
        width: 2.6em;
        height: 2.6em;
        margin-right: 0.3em;
        border-radius: 50%;
      }
      .primary .glyph {
        fill: currentColor;
      }
      .track {
        flex: 1 1 8em;
        height: 2.3em;
        margin: 0 0.6em;
      }
      .track path {
        stroke: currentColor;
        stroke-width: 2;
        vector-effect: non-scaling-stroke;
      }
      .count {
        text-align: right;
        white-space: nowrap;
      }
      select {
        margin-left: 0.6em;
        padding: 0 0.2em;
        border-color: transparent;
        color: var(--ls-muted);
        font-size: 0.88em;
      }
      @container (width < 38em) {
        .track {
          order: -1;
          flex-basis: 3em;
          margin-left: 0;
        }
        .count {
          order: -1;
        }
        .row::before {
          content: "";
          flex-basis: 100%;
        }
        select {
          margin-left: auto;
        }
        /* A slide, or the first screen, has one line for it. */
        .brief::before,
        .brief :is(select, .count) {
          display: none;
        }
        .brief .track {
          order: 0;
        }
      }
    `,
  ];

  protected override render(): unknown {
    const { store } = this;
    const { trace, step, steps, playing, pace } = store.playhead;
    const name = playing ? "Pause" : "Play";
    const known = PACES.findIndex(([, other]) => describePace(other) === describePace(pace));
    const paces = known < 0 ? [...PACES, [describePace(pace), pace] as const] : PACES;
    const isBrief = store.layout.slide || store.layout.panels.includes("welcome");
    const position = `${formatCount(step)} / ${formatCount(steps)}`;
    return html`<div class="row ${isBrief ? "brief" : ""}" role="group" aria-label="Steps of the sum">
      <button
        class="icon primary"
        aria-label=${name}
        title=${name}
        ?disabled=${store.selected.length === 0 || trace?.steps === 0}
        @click=${() => store.playhead.togglePlay()}
      >
        ${glyph(playing ? PAUSE : PLAY)}
      </button>
      ${iconButton("Step back", BACK, () => store.playhead.stepBy(-1), !steps)}
      ${iconButton("Step forward", FORWARD, () => store.playhead.stepBy(1), !steps)}
      ${iconButton("Next pass of the cut", NEXT_CROSSING, () => store.playhead.toNextCrossing(), !trace?.crossings.length)}
      <div class="track">
        <svg viewBox="0 -10 1 20" preserveAspectRatio="none" aria-hidden="true">
          <path class="plus" d=${guard([trace], () => this.#ticks(1))} />
          <path class="minus" d=${guard([trace], () => this.#ticks(-1))} />
        </svg>
        <input
          type="range"
          aria-label="Step"
          aria-valuetext="Pair ${formatCount(step)} of ${formatCount(steps)}"
          max=${steps}
          .value=${live(String(step))}
          ?disabled=${!steps}
          @input=${(event: Event) => this.#scrub((event.target as HTMLInputElement).valueAsNumber)}
        />
      </div>
      <span class="count caption number">${trace ? `${position} pairs` : ""}</span>
      <select
        aria-label="Speed"
        @change=${(event: Event) => store.playhead.setPace(paces[(event.target as HTMLSelectElement).selectedIndex]![1])}
      >
        ${paces.map(([label], index) => html`<option .selected=${live(index === (known < 0 ? PACES.length : known))}>${label}</option>`)}
      </select>
    </div>`;
  }

  /** Holding the counter at its widest keeps the scrubber still. */
  protected override updated(): void {
    const width = `${(2 * formatCount(this.store.playhead.steps).length + 7) * 0.95}ch`;
    this.renderRoot.querySelector<HTMLElement>(".count")!.style.minWidth = width;
  }

  /** In a very long run, a drag lands on a step nearby whose state is at hand. The arrow keys stay exact. */
  #scrub(step: number): void {
    const { store } = this;
    const { trace } = store.playhead;
    const far = trace?.leaps && step < store.playhead.steps && Math.abs(step - store.playhead.step) > 1;
    store.playhead.pause();
    store.playhead.seek(far ? trace.snap(step) : step);
  }

  /** Counterclockwise crossings stand above the track and clockwise ones hang below it. */
  #ticks(sign: 1 | -1): string {
    const { trace, steps } = this.store.playhead;
    const crossings = trace?.crossings.filter(({ turns }) => Math.sign(turns) === sign) ?? [];
    const places = new Set(crossings.map(({ step }) => (step / steps).toFixed(3)));
    return [...places].map((x) => `M${x} ${-2 * sign}v${-5 * sign}`).join("");
  }
}
