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
  /** The input whose result is to be kept through a failure, if not the last good one. */
  fallback: () => Arguments<Name> | undefined = () => undefined;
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
      const outcome = await this.answer(next);
      if (this.waiting) continue;
      this.problems = outcome.ok ? [] : outcome.problems;
      const earlier = !outcome.ok && this.value && this.fallback();
      if (earlier && earlier[0] !== this.answered) await this.answer(earlier);
    }
    this.running = this.pending = false;
  }

  private async answer(args: Arguments<Name>) {
    const outcome = await call(this.name, ...args);
    if (outcome.ok) [this.value, this.answered] = [outcome.value, args[0] as InputOf<Name>];
    return outcome;
  }
}
