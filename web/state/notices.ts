import type { SourceFile } from "../api/files/sources.ts";
import type { Activity } from "./activity.ts";
import type { Publisher } from "./topics.ts";

export interface Message {
  readonly text: string;
  /** An error or a message with actions stays until it is dismissed or another scene comes; others fade. */
  readonly kind: "info" | "error";
  readonly actions: readonly { label: string; run(): void }[];
}

/** Files that make no curves until another is opened. */
export interface Waiting extends Pick<Message, "text" | "actions"> {
  readonly files: readonly SourceFile[];
  readonly title: string;
  readonly needs: "topology" | "coordinates";
}

/** Work that may take long. Once it has, the figure shows its progress and a Cancel button. */
export interface Task {
  readonly label: string;
  fraction: number | undefined;
  cancel(): void;
}

export interface TaskOptions {
  signal: AbortSignal;
  onProgress: (fraction: number) => void;
}

/** The part of the store that talks to the user: messages, announcements and running tasks. */
export class Notices {
  message: Message | undefined;
  /** The message that says why the last scene that was asked for could not be opened. */
  refusal: Message | undefined;
  /** The latest first, and at most one for each need. */
  waiting: readonly Waiting[] = [];
  announcement = "";
  tasks: readonly Task[] = [];

  constructor(
    private readonly publisher: Publisher,
    private readonly working: Activity,
  ) {}

  say(text: string, { kind = "info", actions = [] }: Partial<Omit<Message, "text">> = {}): void {
    this.message = { text, kind, actions };
    this.publisher.publish("message");
  }

  /** Shows an error, with its `actions` if it has any. It is what the element reports with an `error` event. */
  fail(error: unknown): void {
    const { actions } = (error ?? {}) as Partial<Message>;
    this.say(error instanceof Error ? error.message : String(error), { kind: "error", actions });
  }

  dismiss(): void {
    if (!this.message) return;
    this.message = undefined;
    this.publisher.publish("message");
  }

  setWaiting(waiting: readonly Waiting[]): void {
    if (waiting.length + this.waiting.length === 0) return;
    this.waiting = waiting;
    this.publisher.publish("waiting");
  }

  /** Takes away all that was said over the scene before. */
  clear(): void {
    this.dismiss();
    this.setWaiting([]);
  }

  /** Speaks to screen readers only. */
  announce(text: string): void {
    this.announcement = text;
    this.publisher.publish("announcement");
  }

  /** Runs a task. It gives undefined if it is cancelled, by the user or by `outer`, or fails, which is shown. */
  async run<T>(label: string, work: (options: TaskOptions) => Promise<T>, outer?: AbortSignal): Promise<T | undefined> {
    const controller = new AbortController();
    const { signal } = controller;
    const task: Task = { label, fraction: undefined, cancel: () => controller.abort() };
    const cancel = (): void => task.cancel();
    const onProgress = (fraction: number): void => {
      task.fraction = fraction;
      this.publisher.publish("tasks");
    };
    if (outer?.aborted) return undefined;
    outer?.addEventListener("abort", cancel);
    this.tasks = [...this.tasks, task];
    this.publisher.publish("tasks");
    try {
      const cancelled = new Promise<undefined>((resolve) => signal.addEventListener("abort", () => resolve(undefined)));
      const value = await this.working.track(Promise.race([work({ signal, onProgress }), cancelled]));
      return signal.aborted ? undefined : value;
    } catch (error) {
      if (!signal.aborted) this.fail(error);
      return undefined;
    } finally {
      outer?.removeEventListener("abort", cancel);
      this.tasks = this.tasks.filter((other) => other !== task);
      this.publisher.publish("tasks");
    }
  }
}
