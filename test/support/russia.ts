import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './scratch';

const survivors = (sex) =>
  JSON.parse(readFileSync(join(ROOT, 'resources', 'tables', `russia-1989-${sex}.json`), 'utf8')).lx;

export const MEN = survivors('male');
export const WOMEN = survivors('female');

/** The bundled tables with their stray row put back, folded in two as their source printed them. */
export function misprintedTable() {
  const [men, women] = [MEN, WOMEN].map((lx) => lx.toSpliced(50, 0, 100000));
  const row = (age) => [age, men[age], women[age]].join('\t');
  const head = 'Возраст\tМужчины\tЖенщины';
  return [`${head}\t${head}`, ...Array.from({ length: 51 }, (_, age) => `${row(age)}\t${row(age + 51)}`)].join(
    '\n',
  );
}
