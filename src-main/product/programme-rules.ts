import { words } from '../text/language';
import { problemIf, under, type Path, type Problem } from '../text/problem';
import type { Benefit } from './benefit-schema';
import { lengthOf } from './months';
import type { Programme } from './schema';

// What a programme's fields must satisfy together. Paths are relative to the programme.

export function repeats(items: readonly unknown[] = [], pathOf: (index: number) => Path): Problem[] {
  const keys = items.map((item) => JSON.stringify(item));
  return keys.flatMap((key, index) =>
    problemIf(
      keys.indexOf(key) < index,
      pathOf(index),
      words(`${key} is given more than once.`, `Значение ${key.replace(/^"(.*)"$/, '«$1»')} указано повторно.`),
    ),
  );
}

function benefitProblems(benefit: Benefit, { status, lives, premiumsUntil, terms = [] }: Programme): Problem[] {
  if (benefit.kind === 'reversionary-annuity') {
    return problemIf(
      !status || (lives?.length ?? 2) !== 2,
      ['kind'],
      words(
        'A reversionary annuity needs a programme for exactly two lives.',
        'Для реверсивной ренты нужна программа ровно на два лица.',
      ),
    );
  }
  if (benefit.kind === 'premium-refund') {
    return problemIf(
      status === 'last-death' && premiumsUntil !== undefined,
      ['kind'],
      words(
        'A refund at the last death cannot be combined with premiums that stop at the first.',
        'Возврат взносов при последней смерти нельзя сочетать с уплатой взносов до первой смерти.',
      ),
    );
  }
  if (benefit.kind !== 'annuity' || benefit.start === 'term-end') return [];
  const { years, guarantee = 0 } = benefit;
  const cutsGuarantee = terms.some((term) => term !== 'life' && (lengthOf(term) ?? 1) < guarantee);
  return [
    ...problemIf(
      years !== undefined && years !== 'life',
      ['years'],
      words(
        'An annuity that starts at issue runs for the term; "years" is for one that starts at its end.',
        'Немедленная рента выплачивается в течение срока страхования; "years" задается только для отсроченной.',
      ),
    ),
    ...problemIf(
      cutsGuarantee && terms.includes('life'),
      ['guarantee'],
      words(
        'A term may be shorter than the guarantee. Put such terms and cover for life in separate programmes.',
        'Срок может оказаться короче гарантированного периода. Разнесите такие сроки и пожизненную ренту по разным программам.',
      ),
    ),
  ];
}

/** Whether a policy's outcome depends on a single time of death: one life's, or the status's. */
export const followsOneDeath = ({ status, premiumsUntil, benefits }: Programme): boolean =>
  status !== 'payer' &&
  !(status === 'last-death' && premiumsUntil) &&
  !benefits.some(({ kind }) => kind === 'reversionary-annuity');

export function programmeProblems(programme: Programme): Problem[] {
  const { status, secondAges, ageDifferences, benefits } = programme;
  const onlySeveral = words(
    'This is for a programme with several lives; give it a "status".',
    'Это поле относится к программам на несколько лиц; задайте "status".',
  );
  return [
    ...(['ages', 'secondAges'] as const).flatMap((field) =>
      problemIf(
        (programme[field]?.to ?? 0) < (programme[field]?.from ?? 0),
        [field, 'to'],
        words('The last age is below the first.', 'Конечный возраст меньше начального.'),
      ),
    ),
    ...(['terms', 'payingTerms', 'frequencies', 'ageDifferences'] as const).flatMap((list) =>
      repeats(programme[list], (index) => [list, index]),
    ),
    ...(['lives', 'secondAges', 'ageDifferences', 'premiumsUntil'] as const).flatMap((field) =>
      problemIf(!status && programme[field] !== undefined, [field], onlySeveral),
    ),
    ...problemIf(
      !!secondAges && !!ageDifferences,
      ['ageDifferences'],
      words(
        'Give the second life’s ages or the differences, not both.',
        'Задайте либо возрасты второго лица, либо разницу возрастов.',
      ),
    ),
    ...problemIf(
      programme.naturalPremium === true && !benefits.some(({ kind }) => kind === 'death'),
      ['naturalPremium'],
      words(
        'The natural premium needs a death benefit.',
        'Естественная премия определяется только при наличии выплаты на случай смерти.',
      ),
    ),
    ...problemIf(
      programme.safety !== undefined && !followsOneDeath(programme),
      ['safety'],
      words(
        'The safety loading needs a loss that depends on one death. Here it depends on two: a reversionary annuity, a payer, or premiums that stop before the cover does.',
        'Рисковая надбавка рассчитывается, когда убыток зависит от одного момента смерти. Здесь он зависит от двух: из-за реверсивной ренты, отдельного плательщика или прекращения взносов раньше страхования.',
      ),
    ),
    ...problemIf(
      status === 'payer' && (programme.lives?.length ?? 2) !== 2,
      ['lives'],
      words(
        'There are two lives here: the insured, and the payer.',
        'Здесь два лица: застрахованный и плательщик взносов.',
      ),
    ),
    ...problemIf(
      status === 'payer' && programme.premiumsUntil !== undefined,
      ['premiumsUntil'],
      words(
        'With a payer, instalments already stop at the first death. Remove this field.',
        'При наличии плательщика взносы и так прекращаются с первой смертью. Уберите это поле.',
      ),
    ),
    ...benefits.flatMap((benefit, index) => under(['benefits', index], benefitProblems(benefit, programme))),
  ];
}
