/** Work that is under way, so that others can wait for all of it. */
export class Activity {
  readonly #pending = new Set<Promise<void>>();

  get isIdle(): boolean {
    return this.#pending.size === 0;
  }

  /** Settles as `work` does, so a failure is still the caller's to handle. */
  track<T>(work: Promise<T>): Promise<T> {
    const forget = (): void => void this.#pending.delete(ended);
    const ended = work.then(forget, forget);
    this.#pending.add(ended);
    return work.then();
  }

  /** Resolves when what is under way now has ended. More may have begun by then. */
  async ended(): Promise<void> {
    await Promise.all(this.#pending);
  }
}
