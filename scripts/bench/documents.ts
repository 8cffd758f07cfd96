import { join } from 'node:path';
import { EXAMPLE_PRODUCT } from '../support';
import { commandCost, emptyProcess, type Result } from './measure';

export async function example(folder: string): Promise<Result> {
  const { time } = await commandCost(['filing', EXAMPLE_PRODUCT, '-o', join(folder, 'example.pdf')]);
  return {
    figures: [
      {
        name: 'The example as PDF, whole process',
        value: time,
        unit: 'ms',
        atMost: 2000,
        baseline: await emptyProcess(),
      },
    ],
  };
}
