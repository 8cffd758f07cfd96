import { SEXES } from '../mortality/table';
import { itemAt, lastOf, runsOf } from '../numeric/lists';
import { policyName, type Policy } from '../pricing/policy';
import type { Tariff } from '../pricing/tariff';
import { FREQUENCY_NAMES, programmeName, SEX_NAMES, termName } from '../product/names';
import { inBoth, words, type Words } from '../text/language';

const MOST_NAMED = 4;

/** Whole numbers as runs: 18–25, 60–65. Ages that follow each other at the table's step are one run. */
function spans(values: readonly number[], step: number): string {
  const sorted = [...new Set(values)].sort((one, other) => one - other);
  const runs = runsOf([...sorted.entries()], ([place, value]) => value - step * place).map((run) =>
    run.map(([, it]) => it),
  );
  return (runs.length > MOST_NAMED ? [sorted] : runs)
    .map((run) => (run.length > 1 ? `${run[0]}–${lastOf(run)}` : run[0]))
    .join(', ');
}

/** Names some policies of one programme by their sexes, ages, terms and frequencies, out of `all` that are sold. */
export function whereAmong({ programme }: Tariff, failing: readonly Policy[], all: number): Words {
  const name = programmeName(programme);
  return inBoth((language) => {
    const say = (en: string, ru: string) => words(en, ru)[language];
    const few = (names: string[]) => {
      const distinct = [...new Set(names)];
      return distinct.length > MOST_NAMED ? `${distinct[0]} … ${lastOf(distinct)}` : distinct.join(', ');
    };
    const bySex = SEXES.flatMap((sex) => {
      const ages = failing.flatMap(({ lives: [first] }) => (first?.sex === sex ? first.age : []));
      return ages.length > 0 ? `${SEX_NAMES[sex][language]} ${spans(ages, programme.ages?.step ?? 1)}` : [];
    });
    const terms = [
      few(failing.map(({ term }) => termName(term)[language])),
      few(failing.map(({ frequency }) => FREQUENCY_NAMES[frequency][language])),
    ];
    const cells =
      failing.length === 1 ? policyName(itemAt(failing, 0))[language] : [...bySex, ...terms].join('; ');
    const count =
      all > 1 ? say(`, ${failing.length} of ${all} rates`, `, ставок: ${failing.length} из ${all}`) : '';
    return `${say(`“${name}”`, `«${name}»`)}${count} (${cells})`;
  });
}
