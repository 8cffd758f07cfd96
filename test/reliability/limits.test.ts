import { afterAll, describe, expect, it } from 'vitest';
import { range } from '@main/numeric/lists';
import { LIMITS } from '@main/product/limits';
import { commandIn } from '../support/command';
import { productWith } from '../support/products';
import { removeScratchFolders } from '../support/scratch';

afterAll(removeScratchFolders);

const run = (product, line) => commandIn({ 'p.json': product }, ['--max-old-space-size=512']).run(line);
const withProgrammes = (count, programme = {}, basis = {}) =>
  productWith({
    basis,
    programmes: range(1, count).map((id) => ({ id: `p${id}`, benefits: [{ kind: 'death' }], ...programme })),
  });
const deaths = (count) => Array(count).fill({ kind: 'death' });
const periods = (perYear) => ({ deathPayment: { at: 'period-end', perYear } });
const lives = (count) => ({ status: 'last-death', lives: Array(count).fill('male') });
const ALL_AGES = { from: 0, to: 99 };
/** 20,000 cells. */
const WIDE = { ages: ALL_AGES, terms: range(1, 50), frequencies: ['single', 1] };

describe('a product past a limit is refused in a small heap', () => {
  it.each([
    ['file size', ' '.repeat(LIMITS.fileBytes + 1), 'over 5 MB'],
    ['nesting', '['.repeat(4e6), 'nesting is too deep'],
    ['items in a list', `{"programmes": [${'{},'.repeat(1e6)}{}]}`, 'more than 1,000 items'],
    ['values', JSON.stringify(Array(1000).fill(Array(1000).fill(0))), 'more than 200,000 values'],
    ['a field’s name', `{"${'k'.repeat(4e6)}": 0}`, 'name is too long'],
    ['programmes', withProgrammes(LIMITS.programmes + 1), 'programmes: The list holds at most 100'],
    ['benefits', withProgrammes(1, { benefits: deaths(LIMITS.benefits + 1) }), 'at most 20'],
    ['payments a year', withProgrammes(1, {}, periods(LIMITS.periodsPerYear + 1)), 'at most 1,000'],
    ['lives', withProgrammes(1, lives(LIMITS.lives + 1)), 'lives: The list holds at most 5'],
    [
      'cells',
      withProgrammes(100, { ...WIDE, ...lives(2), secondAges: ALL_AGES, payingTerms: range(1, 200) }),
      'the limit is 2,000,000',
    ],
    [
      'work for one policy',
      {
        ...withProgrammes(1, { ...lives(5), safety: { policies: 1000, confidence: 0.95 } }, periods(1000)),
        sensitivity: {},
      },
      'One policy would take minutes',
    ],
    [
      'work',
      withProgrammes(1, { ages: ALL_AGES, secondAges: ALL_AGES, ...lives(5) }, periods(1000)),
      'would take minutes',
    ],
  ])('%s', (_, product, message) =>
    expect(run(product, 'rates p.json')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    }),
  );

  it.each([
    ['printed rates', withProgrammes(11, WIDE), 'about 440,000 rates'],
    [
      'surrender values',
      withProgrammes(1, { ...WIDE, surrender: { shareByYear: [1], ages: range(0, 99) } }),
      'the limit is 400,000',
    ],
    ['printed benefits', withProgrammes(100, { benefits: deaths(6) }), '600 benefits'],
  ])('%s', (_, product, message) =>
    expect(run(product, 'filing p.json -o p.pdf')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    }),
  );
});

describe('a product at the limits', () => {
  it('is quoted', () => {
    const programme = {
      ...lives(LIMITS.lives),
      ages: { from: 40, to: 40 },
      frequencies: [12],
      benefits: deaths(LIMITS.benefits),
    };
    const product = withProgrammes(LIMITS.programmes, programme, periods(LIMITS.periodsPerYear));
    const policy = `${'--life male:40 '.repeat(LIMITS.lives)} --term 10 --frequency 12`;
    expect(run(product, `quote p.json --programme p100 ${policy}`)).toMatchObject({ status: 0, stderr: '' });
  });

  // Slow, so only on request: TARIFNIK_LARGEST=1 npm test -- unit reliability/limits
  it.runIf(process.env.TARIFNIK_LARGEST).each(['pdf', 'docx', 'xlsx'])('is filed as %s', (form) =>
    expect(run(withProgrammes(10, WIDE), `filing p.json -o p.${form}`)).toMatchObject({
      status: 0,
      stderr: '',
    }),
  );
});
