import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { commandCost, type Result } from './measure';

const DAY = 86_400_000;
const dayText = (time: number) => new Date(time).toISOString().slice(0, 10).split('-').reverse().join('.');

/** Invented policies as a Russian policy system exports them, with deaths by Gompertz's law. */
function writePolicies(file: string, count: number): void {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const [handle, last] = [openSync(file, 'w'), Date.UTC(2025, 0, 1)];
  let text = 'Номер договора;Пол;Дата рождения;Дата начала;Дата окончания;Причина окончания\r\n';
  for (let number = 1; number <= count; number++) {
    const [start, age] = [Date.UTC(2015, 0, 1) + random() * 3600 * DAY, 20 + 50 * random()];
    const toDeath = Math.log(1 - (0.09 * Math.log(random())) / (8e-5 * Math.exp(0.09 * age))) / 0.09;
    const toLapse = -15 * Math.log(random());
    const end = start + Math.min(toDeath, toLapse) * 365.25 * DAY;
    const ending = end > last ? ';' : `${dayText(end)};${toDeath < toLapse ? 'смерть' : 'расторжение'}`;
    text += `СЖ-${number};${random() < 0.5 ? 'М' : 'Ж'};${dayText(start - age * 365.25 * DAY)};${dayText(start)};${ending}\r\n`;
    if (number % 10_000 > 0 && number < count) continue;
    writeSync(handle, text);
    text = '';
  }
  closeSync(handle);
}

export async function experience(folder: string): Promise<Result> {
  const figures = [];
  for (const millions of [1, 10]) {
    const file = join(folder, 'policies.csv');
    writePolicies(file, millions * 1e6);
    const flags = ['--from', '2020-01-01', '--to', '2024-12-31', '--json'];
    const { time, memory } = await commandCost(['experience', file, ...flags], millions > 1 ? 1 : 3);
    const name = `A study of ${millions} million policies`;
    figures.push(
      { name: `${name}: time`, value: time / 1000, unit: 's', atMost: 10 * millions },
      { name: `${name}: memory`, value: memory, unit: 'MB', atMost: 300 },
    );
  }
  return { figures };
}
