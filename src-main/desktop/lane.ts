import { Worker } from 'node:worker_threads';
import { words } from '../text/language';
import type { Outcome } from '../text/outcome';
import { InputError, refusal } from '../text/problem';
import type { JobInput, JobName, JobResult } from './jobs';
import type { Progress } from './jobs/job';

interface Waiting {
  name: JobName;
  input: unknown;
  resolve(value: never): void;
  reject(error: unknown): void;
}

const CANCELLED = words('Cancelled.', 'Отменено.');
const STOPPED = words(
  'The calculation stopped unexpectedly, perhaps for lack of memory. Your work is saved; try again.',
  'Расчет неожиданно прервался, возможно из-за нехватки памяти. Данные сохранены; повторите попытку.',
);

/** A worker thread that takes jobs one at a time. If it is cancelled or dies, the next job gets a new one. */
export class Lane {
  private worker: Worker | undefined;
  private readonly queue: Waiting[] = [];

  constructor(
    private readonly script: URL,
    private readonly onProgress?: Progress,
  ) {}

  run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobResult<Name>> {
    return new Promise((resolve, reject) => {
      if (this.queue.push({ name, input, resolve, reject }) === 1) this.sendNext();
    });
  }

  /** Starts the thread ahead of its first job. */
  warm(): Worker {
    if (this.worker) return this.worker;
    const worker = (this.worker = new Worker(this.script));
    worker.unref();
    worker.on('message', (message: Outcome<never> | number) => {
      if (worker !== this.worker) return;
      if (typeof message === 'number') this.onProgress?.(message);
      else this.settle(message);
    });
    worker.on('error', (error) => console.error(error));
    worker.on('exit', () => {
      if (worker !== this.worker) return;
      this.worker = undefined;
      this.settle({ ok: false, problems: [{ path: [], message: STOPPED }] });
    });
    return worker;
  }

  cancel(): void {
    if (this.queue.length === 0) return;
    void this.worker?.terminate();
    this.worker = undefined;
    for (const job of this.queue.splice(0)) job.reject(refusal(CANCELLED, ['cancelled']));
  }

  private sendNext(): void {
    const [job] = this.queue;
    if (job) this.warm().postMessage({ name: job.name, input: job.input });
  }

  private settle(outcome: Outcome<never>): void {
    const job = this.queue.shift();
    if (outcome.ok) job?.resolve(outcome.value);
    else job?.reject(new InputError(outcome.problems));
    this.sendNext();
  }
}
