import { expect } from 'vitest';
import { InputError } from '@main/text/problem';

// TARIFNIK_FUZZ=20 npm test -- unit fuzz
export const FUZZ_SCALE = Number(process.env.TARIFNIK_FUZZ ?? 1);

export const pick = (random, items) => items[Math.floor(random() * items.length)];

const NUMBERS = [0, 1, -1, 2, 0.5, -0.5, 0.999999999, 1e-300, 5e-324, 10, 100, 200, 1000, 1e15, 1e308];
const OTHERS = [null, true, '', 'life', 'continuous', '__proto__', '\ud800\0', [], {}, [[]], { toAge: 0 }];
const SCRAPS = [
  '\n',
  ',',
  ';',
  '\t',
  '"',
  '-',
  '0',
  '.',
  ' ',
  '%',
  '<',
  '1e999',
  '1e-999',
  'NaN',
  '9'.repeat(400),
];

/** A few bytes changed, dropped, repeated or put in, or the end cut off. */
export function mutatedBytes(random, original) {
  let bytes = Buffer.from(original);
  for (let left = pick(random, [1, 1, 2, 5]); left > 0; left--) {
    const [at, length] = [Math.floor(random() * bytes.length), pick(random, [1, 2, 8, 60])];
    const [before, rest] = [bytes.subarray(0, at), bytes.subarray(at)];
    const scrap = Buffer.from(pick(random, SCRAPS));
    bytes = Buffer.concat(
      pick(random, [
        [before, Buffer.of(random() * 256), rest.subarray(1)],
        [before, rest.subarray(length)],
        [before, rest.subarray(0, length), rest],
        [before, scrap, rest],
        [before, scrap, rest.subarray(length)],
        [before],
      ]),
    );
  }
  return bytes;
}

export function withFigureChanged(random, text) {
  const { index, 0: figure } = pick(
    random,
    [...text.matchAll(/\d+(\.\d+)?/g)].slice(0, pick(random, [30, Infinity])),
  );
  return text.slice(0, index) + pick(random, NUMBERS) + text.slice(index + figure.length);
}

/** A few values replaced or removed. Most stay numbers, so that many results get past the schema. */
export function mutatedData(random, original) {
  const data = structuredClone(original);
  const placesIn = (holder) =>
    Object.entries(holder)
      .slice(0, 12)
      .flatMap(([key, value]) => [
        [holder, key],
        ...(value && typeof value === 'object' ? placesIn(value) : []),
      ]);
  for (let left = pick(random, [1, 1, 2, 3]); left > 0; left--) {
    const places = placesIn(data);
    const numbers = places.filter(([holder, key]) => typeof holder[key] === 'number');
    const numeric = numbers.length > 0 && random() < 0.75;
    const [holder, key] = pick(random, numeric ? numbers : places);
    holder[key] = structuredClone(pick(random, numeric ? NUMBERS : [...OTHERS, ...NUMBERS, undefined]));
  }
  return data;
}

function nonFinite(value, path = '') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [`${path} = ${value}`];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => nonFinite(inner, `${path}.${key}`));
}

/** Each run must give finite numbers or a refusal in words, and not all may be refused. */
export async function expectAnswers(runs, step) {
  const faults = [];
  let refused = 0;
  for (let run = 0; run < runs * FUZZ_SCALE; run++) {
    try {
      faults.push(...nonFinite(await step(), `run ${run}: `).slice(0, 1));
    } catch (error) {
      if (error instanceof InputError) refused++;
      else faults.push(`run ${run}: ${error.stack.split('\n').slice(0, 4).join('')}`);
    }
  }
  expect(faults).toEqual([]);
  expect(refused).toBeLessThan(runs * FUZZ_SCALE);
}
