import { css, html, nothing } from "lit";
import { registry } from "../features/registry.ts";
import { spokenVerdict } from "../features/verdict/wording.ts";
import type { Message, Waiting } from "../state/notices.ts";
import { openFiles } from "../state/sources.ts";
import type { Store } from "../state/store.ts";
import { chooseFiles } from "../ui/choose-files.ts";
import { CLOSE, iconButton } from "../ui/glyph.ts";
import { createPanel, Panel } from "../ui/panel.ts";

/** Work that ends sooner than this shows no progress. */
const PATIENCE_MS = 350;
const MESSAGE_MS = 6000;
/** A verdict is read out once it has stood this long, so that a drag is not read step by step. */
const SETTLE_MS = 400;

/** Messages, the files that wait for another, the progress of long work, and what is said to screen readers. */
class Status extends Panel {
  static override topics = ["message", "waiting", "tasks", "announcement", "results"] as const;
  static override styles = css`
    :host {
      display: grid;
      justify-items: center;
      pointer-events: none;
    }
    .notice {
      gap: 0.2em 0.6em;
      justify-content: end;
      max-width: 38em;
      margin-top: 0.4em;
      padding: 0.3em 0.3em 0.3em 0.9em;
      border: 1px solid var(--ls-line);
      border-radius: var(--ls-radius);
      background: var(--ls-background);
      box-shadow: var(--ls-shadow);
      pointer-events: auto;
    }
    .error {
      border-color: var(--ls-warning);
      border-left-width: 4px;
    }
    .notice p {
      flex: 1 1 min-content;
      overflow-wrap: anywhere;
    }
    .notice p.offer {
      flex-basis: 14em;
    }
    .waiting {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto;
      gap: 0 0.3em;
      align-items: start;
      border-color: var(--ls-accent);
      border-left-width: 4px;
    }
    .waiting > div {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.35em;
      padding: 0.4em 0;
    }
    progress {
      width: 7em;
      accent-color: var(--ls-accent);
    }
  `;

  readonly #timers = new Map<string, ReturnType<typeof setTimeout>>();
  #message: Message | undefined;
  #verdict = "";
  #spoken = "";
  #work: "none" | "brief" | "slow" = "none";

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const timer of this.#timers.values()) clearTimeout(timer);
  }

  /** Replaces the timer of this name; without `then`, just stops it. */
  #after(name: string, milliseconds: number, then?: () => void): void {
    clearTimeout(this.#timers.get(name));
    if (!then) return;
    const fire = (): void => {
      then();
      this.requestUpdate();
    };
    this.#timers.set(name, setTimeout(fire, milliseconds));
  }

  protected override willUpdate(): void {
    const { store } = this;
    const { message } = store.notices;
    if (message !== this.#message) {
      this.#message = message;
      const fades = message?.kind === "info" && message.actions.length === 0;
      this.#after("message", MESSAGE_MS, fades ? () => store.notices.dismiss() : undefined);
    }
    const isBusy = store.notices.tasks.length > 0;
    if (isBusy === (this.#work === "none")) {
      this.#work = isBusy ? "brief" : "none";
      this.#after("task", PATIENCE_MS, isBusy ? () => (this.#work = "slow") : undefined);
    }
    const verdict = store.result ? spokenVerdict(store) : "";
    if (verdict !== this.#verdict) {
      this.#verdict = verdict;
      this.#after("verdict", SETTLE_MS, () => (this.#spoken = verdict));
    }
  }

  protected override render(): unknown {
    const { message, waiting, announcement } = this.store.notices;
    return html`
      <div role="alert">${message?.kind === "error" ? this.#notice(message) : nothing}</div>
      <div role="status">
        ${[message?.kind === "info" ? this.#notice(message) : nothing, waiting.map((each) => this.#waiting(each))]}
      </div>
      ${this.#work === "slow" ? this.#progress() : nothing}
      <p class="unseen" aria-live="polite" aria-atomic="true">${this.#spoken === this.#verdict ? this.#spoken : ""}</p>
      <p class="unseen" aria-live="polite" aria-atomic="true">${announcement}</p>
    `;
  }

  #notice({ text, kind, actions }: Message): unknown {
    const choose = (action: Message["actions"][number]): void => {
      this.store.notices.dismiss();
      action.run();
    };
    return html`<div class="row notice ${kind}">
      <p class=${actions.length > 0 ? "offer" : ""}>${text}</p>
      ${actions.map((action) => html`<button class="outlined" @click=${() => choose(action)}><span class="clipped">${action.label}</span></button>`)}
      ${iconButton("Dismiss", CLOSE, () => this.store.notices.dismiss())}
    </div>`;
  }

  #waiting(own: Waiting): unknown {
    const { store } = this;
    const { title, needs, text, actions } = own;
    const wanted = needs === "topology" ? "topology" : "trajectory";
    const cause = text.startsWith(`${title}: `) ? text.slice(title.length + 2) : text;
    const choose = async (): Promise<unknown> => openFiles(store, await chooseFiles());
    const remove = (): void => store.notices.setWaiting(store.notices.waiting.filter((other) => other !== own));
    return html`<div class="notice waiting">
      <div>
        <p><b>${title}</b> is not shown. It waits for its ${wanted}.</p>
        <p class="caption">${cause.charAt(0).toUpperCase() + cause.slice(1)}</p>
        <div class="row">
          ${[{ label: `Open the ${wanted}…`, run: choose }, ...actions].map(
            (action) =>
              html`<button class="outlined" @click=${() => action.run()}>
                <span class="clipped">${action.label}</span>
              </button>`,
          )}
        </div>
      </div>
      ${iconButton(`Remove ${title}`, CLOSE, remove)}
    </div>`;
  }

  #progress(): unknown {
    const { tasks } = this.store.notices;
    const { label, fraction } = tasks[0]!;
    return html`<div class="row notice">
      <p>${label}…</p>
      <progress aria-label=${label} value=${fraction ?? nothing}></progress>
      <button @click=${() => tasks.forEach((task) => task.cancel())}>Cancel</button>
    </div>`;
  }
}

export function createStatus(store: Store): HTMLElement {
  return createPanel("status", Status, { store, registry });
}
