import { spawnSync } from 'node:child_process';
import { itemAt } from '../../src-main/numeric/lists';
import { CLI } from '../support';

/** One line of the report. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The bound that the project holds itself to. */
  atMost?: number;
  atLeast?: number;
  /** The same machine, in the same run, doing the bare minimum. */
  baseline?: string;
}

export interface Result {
  figures: Figure[];
  /** What `--json` prints, where that is not the figures. */
  json?: object;
}

export const median = (values: readonly number[]): number =>
  itemAt(
    values.toSorted((one, other) => one - other),
    values.length >> 1,
  );

/** The median time in milliseconds, after `warmUps` runs that are not counted. */
export async function timed(step: () => unknown, runs: number, warmUps = 1): Promise<number> {
  const times: number[] = [];
  for (let run = -warmUps; run < runs; run++) {
    const start = performance.now();
    const result = step();
    if (result instanceof Promise) await result;
    if (run >= 0) times.push(performance.now() - start);
  }
  return median(times);
}

const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

/** A whole Node process: its median time in milliseconds and its peak memory in megabytes. */
async function processCost(args: string[], runs = 5): Promise<{ time: number; memory: number }> {
  let memory = 0;
  const run = () => {
    const { stderr, status } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...args], {
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
    memory = Math.max(memory, Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024);
  };
  return { time: await timed(run, runs, 0), memory };
}

export const commandCost = (args: string[], runs?: number) => processCost([CLI, ...args], runs);

export const emptyProcess = async (): Promise<string> =>
  `an empty Node process: ${Math.round((await processCost(['-e', ''])).time)} ms`;
