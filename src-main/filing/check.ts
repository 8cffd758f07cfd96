import type { Document } from '../document/model';
import type { Scope } from '../document/writer';
import type { Evaluator } from '../formula/evaluate';
import type { Sym } from '../formula/expression';
import { itemAt, range, runsOf } from '../numeric/lists';
import { pricePolicy } from '../pricing/quote';
import { policyAt, type RateTable } from '../pricing/rate-tables';
import type { Tariff } from '../pricing/tariff';
import { FREQUENCY_NAMES, PERSON_NAMES, RATE_NAMES, termName } from '../product/names';
import type { Frequency } from '../product/schema';
import { inBoth, words, type Words } from '../text/language';
import { refusal } from '../text/problem';
import { LiteralProgramme, type BasisScopes, type PolicyTerms } from './literal';

export const LARGEST_GAP = 1e-9;
/** Per unit of sum insured: what double precision itself loses in a difference of probabilities near 1. */
const ROUNDING_NOISE = 1e-14;

export type RateKind = keyof typeof RATE_NAMES;
export const RATE_KINDS = ['net', 'gross'] as const;

/** Ties a programme's printed formulas to the tables that they must reproduce. */
export interface ProgrammeProof {
  tariff: Tariff;
  scope: Scope;
  rates(frequency: Frequency): Record<RateKind, Sym>;
  tables: RateTable[];
}

export interface Filing {
  document: Document;
  basis: BasisScopes;
  programmes: ProgrammeProof[];
}

export interface CheckReport {
  cells: number;
  largestGap: number;
  /** The numbers of the formulas that took part. */
  formulas: Set<number>;
}

/** The corners and the middle of each block of columns; where a corner is a dash, the nearest rate to it. */
function spreadOf({ rows, columns, gross }: RateTable): number[][] {
  const sold = (column: number) =>
    rows.map((_, row) => row * columns.length + column).filter((cell) => !Number.isNaN(gross[cell]));
  const blocks = runsOf(range(0, columns.length - 1), (column) => {
    const { frequency, paying } = itemAt(columns, column);
    return JSON.stringify([frequency, paying]);
  });
  return blocks.map((block) => {
    const filled = block.map(sold).filter((cells) => cells.length > 0);
    const [left = [], right = [], centre = []] = [filled[0], filled.at(-1), filled[filled.length >> 1]];
    const cells = [centre[centre.length >> 1], left[0], left.at(-1), right[0], right.at(-1)];
    return [...new Set(cells.filter((cell) => cell !== undefined))];
  });
}

function disagreement({ programme }: Tariff, { policy }: PolicyTerms, detail: Words): Words {
  const place = inBoth((language) =>
    [
      ...policy.lives.map(({ sex, age }) => `${PERSON_NAMES[sex][language]} ${age}`),
      termName(policy.term)[language],
      FREQUENCY_NAMES[policy.frequency][language],
    ].join(', '),
  );
  return words(
    `Nothing was written: the printed formulas and the rate tables disagree in programme "${programme.id}" (${place.en}). ${detail.en} This is a defect of Tarifnik; please report it with the product file.`,
    `Документ не записан: напечатанные формулы и таблицы ставок расходятся в программе «${programme.id}» (${place.ru}). ${detail.ru} Это ошибка Тарифника; сообщите о ней, приложив файл продукта.`,
  );
}

function checkTable(
  proof: ProgrammeProof,
  table: RateTable,
  literal: LiteralProgramme,
  report: CheckReport,
): void {
  const { definitions, equalForms } = literal.forms(itemAt(table.sexes, 0));
  const compare = (cell: number, terms: PolicyTerms, values: Evaluator, formula?: number) => {
    for (const kind of RATE_KINDS) {
      const rate = proof.rates(terms.policy.frequency)[kind];
      const [printed, tabled] = [values.value(rate) / terms.policy.sum, itemAt(table[kind], cell)];
      const gap = Math.abs(printed - tabled);
      if (!(gap <= LARGEST_GAP * Math.abs(tabled) + ROUNDING_NOISE)) {
        const number = formula ?? definitions.get(rate.key)?.number;
        const detail = words(
          `Formula (${number}) gives ${printed}, and the table holds ${tabled}.`,
          `Формула (${number}) дает ${printed}, а в таблице — ${tabled}.`,
        );
        throw refusal(disagreement(proof.tariff, terms, detail));
      }
      if (tabled > 0) report.largestGap = Math.max(report.largestGap, gap / tabled);
    }
    const sources = values.sourcesOf(Object.values(proof.rates(terms.policy.frequency)));
    for (const [key, { number }] of definitions) if (sources.has(key)) report.formulas.add(number);
  };

  for (const cells of spreadOf(table)) {
    cells.forEach((cell, place) => {
      // Not 1, which would hide a formula that has lost its S.
      const terms = pricePolicy(proof.tariff, policyAt(table, cell, 1000));
      compare(cell, terms, literal.evaluator(terms));
      report.cells++;
      for (const form of place === 0 ? equalForms : []) {
        const values = literal.evaluator(terms, form);
        if (!values.sourcesOf(Object.values(proof.rates(terms.policy.frequency))).has(form.symbol.key))
          continue;
        compare(cell, terms, values, form.number);
        report.formulas.add(form.number);
      }
    });
  }
}

/** Recomputes a spread of cells from every table by the document's own formulas, and refuses on any gap. */
export function checkFiling({ document, basis, programmes }: Filing): CheckReport {
  const report: CheckReport = { cells: 0, largestGap: 0, formulas: new Set() };
  for (const proof of programmes) {
    const literal = new LiteralProgramme(document.blocks, basis, proof.scope);
    for (const table of proof.tables) checkTable(proof, table, literal, report);
  }
  return report;
}
