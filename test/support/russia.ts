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

/** New products start on the UN's table for 2019. */
export function startingSurvivors(sex) {
  const tables = JSON.parse(readFileSync(join(ROOT, 'resources', 'tables', 'un-wpp-2024.json'), 'utf8'));
  return tables['russia-2019'][sex].slice(0, -1).reduce((lx, q) => [...lx, lx.at(-1) * (1 - q)], [100_000]);
}
