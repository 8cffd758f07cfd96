import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support';
import { commandCost, type Figure, type Result } from './measure';

const PUBLISHED = join(ROOT, '..', 'shared', 'tables', 'real');

/** The answers that let a file be read in full; every other file needs none. */
const ANSWERS: [RegExp, string][] = [
  [/history/, '--series M-qx --unit per-mille'],
  [/Abridged/, '--expand monotone-cubic'],
  [/DR5a/, '--series 1100 --column mx --unit per-million --expand monotone-cubic'],
  [/one_row/, '--range E1:DA1 --first-age 0 --column mx --unit per-million'],
  [/t2583|t3610/, '--scale'],
];

export async function importing(): Promise<Result> {
  if (!existsSync(PUBLISHED)) return { figures: [] };
  const { files } = JSON.parse(readFileSync(join(PUBLISHED, 'expected.json'), 'utf8')) as {
    files: { file: string }[];
  };
  const costs: { file: string; time: number; memory: number }[] = [];
  for (const { file } of files) {
    const answers = ANSWERS.find(([pattern]) => pattern.test(file))?.[1].split(' ') ?? [];
    costs.push({ file, ...(await commandCost(['table', join(PUBLISHED, file), '--json', ...answers], 3)) });
  }
  const worst = (all: typeof costs, by: 'time' | 'memory', unit: string, atMost: number): Figure => {
    const most = all.reduce((one, other) => (other[by] > one[by] ? other : one));
    return {
      name: `Import, the worst of ${all.length} published files: ${by}`,
      value: most[by],
      unit,
      atMost,
      baseline: most.file,
    };
  };
  return { figures: [worst(costs, 'time', 'ms', 2000), worst(costs, 'memory', 'MB', 500)] };
}
