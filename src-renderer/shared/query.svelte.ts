import { untrack } from 'svelte';
import type { Problem } from '@main/text/problem';
import { call, type Arguments, type InputOf, type MethodName, type ResultOf } from './api';

/**
 * Keeps a result in step with its input. One call is in flight at a time and only the newest input waits,
 * so fast typing never builds a queue. A failure keeps the last good result, marked stale.
 */
export class Query<Name extends MethodName> {
  value = $state.raw<ResultOf<Name>>();
  /** The input that gave `value`. */
  answered = $state.raw<InputOf<Name>>();
  problems = $state.raw<readonly Problem[]>([]);
  pending = $state(false);
  private waiting: Arguments<Name> | undefined;
  private running = false;
  private askedAhead: unknown;

  /** `input` gives the call's arguments, or undefined while there is nothing to ask. */
  constructor(
    private readonly name: Name,
    private readonly input: () => Arguments<Name> | undefined,
    delay = 0,
  ) {
    $effect(() => {
      const args = input();
      const early = this.askedAhead;
      this.askedAhead = undefined;
      if (!args || (early !== undefined && early === args[0])) return undefined;
      this.pending = true;
      const timer = setTimeout(
        () => void this.ask(args),
        untrack(() => (this.value ? delay : 0)),
      );
      return () => clearTimeout(timer);
    });
  }

  get stale(): boolean {
    return this.problems.length > 0;
  }

  async refresh(): Promise<void> {
    const args = this.input();
    if (args) await this.ask(args);
  }

  /** Asks at once for an input that has just changed, ahead of the caller's next call. */
  hurry(): void {
    this.askedAhead = this.input()?.[0];
    this.pending = true;
    void this.refresh();
  }

  private async ask(args: Arguments<Name>): Promise<void> {
    this.waiting = args;
    if (this.running) return;
    this.running = true;
    for (let next: Arguments<Name> | undefined = args; next; next = this.waiting) {
      this.waiting = undefined;
      const outcome = await call(this.name, ...next);
      if (outcome.ok) [this.value, this.answered] = [outcome.value, next[0] as InputOf<Name>];
      if (!this.waiting) this.problems = outcome.ok ? [] : outcome.problems;
    }
    this.running = this.pending = false;
  }
}
