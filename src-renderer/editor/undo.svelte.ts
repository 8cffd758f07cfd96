import { pathText, type Path } from '@main/text/problem';
import type { Form } from '../form/form.svelte';

const MOST_STEPS = 200;
/** Keystrokes in one field this close together, in milliseconds, are one step. */
const ONE_BURST = 1000;

interface Step<T> {
  value: T;
  path: Path;
}

export class Undo<T> {
  past = $state.raw<Step<T>[]>([]);
  future = $state.raw<Step<T>[]>([]);
  private last = { field: '', time: -Infinity };

  constructor(private readonly form: Form<T>) {}

  record(before: T, path: Path): void {
    const now = { field: pathText(path), time: performance.now() };
    const typing =
      document.activeElement?.getAttribute('name') === now.field &&
      now.field === this.last.field &&
      now.time - this.last.time < ONE_BURST;
    if (!typing) this.past = [...this.past.slice(1 - MOST_STEPS), { value: before, path }];
    [this.future, this.last] = [[], now];
  }

  /** Takes one step from that list, and returns the place that it changed. */
  take(from: 'past' | 'future'): Path | undefined {
    const step = this[from].at(-1);
    if (!step) return undefined;
    const to = from === 'past' ? 'future' : 'past';
    [this[from], this[to]] = [
      this[from].slice(0, -1),
      [...this[to], { value: this.form.value, path: step.path }],
    ];
    this.form.value = step.value;
    this.last = { field: '', time: -Infinity };
    return step.path;
  }
}
