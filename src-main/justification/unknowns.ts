// What can be solved for: where to look for it, and how an answer enters the product.

import { range } from '../numeric/lists';
import { variantNumber, type Tariff } from '../pricing/tariff';
import type { Goal } from '../product/goal-schema';
import { allRates, mapRates } from '../product/interest';
import { productFor } from '../product/own-terms';
import type { Product } from '../product/schema';
import { words, type Words } from '../text/language';
import { numberInBoth, percentInBoth } from '../text/numbers';
import type { Edit } from '../text/paths';
import { refusal, type Path } from '../text/problem';
import { spentShare } from './profit';

export interface Unknown {
  name: Words;
  /** Rising points that span the search. */
  points: number[];
  /** As it would be filed. */
  rounded(value: number): number;
  show(value: number): Words;
  edits(value: number): Edit[];
}

const STEPS = 24;
const HIGHEST_SHARE = 0.95;

/** Closer together near the start, where answers usually are. */
const spanning = (from: number, to: number): number[] =>
  range(0, STEPS).map((step) => from + (to - from) * (step / STEPS) ** 1.5);

const AS_SHARE = {
  rounded: (value: number) => Number(value.toFixed(6)),
  show: (value: number) => percentInBoth(Number(value.toFixed(6))),
};

const homeOf = ({ index }: Tariff, isOwn: unknown): Path => (isOwn === undefined ? [] : ['programmes', index]);

/** Expenses stay as they are, so a change of the loading is a change of the profit that is filed in it. */
function loading(product: Product, tariff: Tariff): Unknown {
  const {
    programme,
    loading: { share, structure },
  } = tariff;
  const home = [...homeOf(tariff, programme.loading), 'loading'];
  if (productFor(product, programme).loading?.shareByYear)
    throw refusal(
      words(
        'The loading is set by policy year, so there is no one share to solve for.',
        'Нагрузка задана по годам страхования, поэтому единой доли для подбора нет.',
      ),
      [...home, 'shareByYear'],
    );
  const path = variantNumber(tariff) > 0 ? [...home, 'variants', variantNumber(tariff) - 1] : home;
  const filesProfit = structure?.profit !== undefined || (product.profitTest && !product.profitTest.expenses);
  const spent = Math.max(spentShare(tariff.loading), structure?.commission ?? 0);
  return {
    ...AS_SHARE,
    name: words('Loading', 'Доля нагрузки'),
    points: spanning(structure?.commission ?? 0, Math.max(HIGHEST_SHARE, share)),
    edits: (value) => [
      { path: [...path, 'share'], value },
      ...(filesProfit
        ? [{ path: [...path, 'structure', 'profit'], value: Math.max(0, Number((value - spent).toFixed(12))) }]
        : []),
    ],
  };
}

/** Rates by year or by term all move by the same amount. */
function interest(_: Product, tariff: Tariff): Unknown {
  const own = tariff.basis.interest;
  const path = [...homeOf(tariff, tariff.programme.basis?.interest), 'basis', 'interest'];
  const points = spanning(-0.05, 0.5);
  if (typeof own === 'number')
    return {
      ...AS_SHARE,
      name: words('Rate of interest', 'Норма доходности'),
      points,
      edits: (value) => [{ path, value }],
    };
  const lowest = Math.min(...allRates(own));
  return {
    ...AS_SHARE,
    name: words('Change in every rate of interest', 'Изменение всех значений нормы доходности'),
    points: points.map((it) => it - lowest),
    edits: (shift) => [{ path, value: mapRates(own, (rate) => Number((rate + shift).toFixed(15))) }],
  };
}

/** It becomes the reference sum, and the sum of every policy that is solved for. */
function sum(_: Product, tariff: Tariff, over: Goal['over']): Unknown {
  const { mix } = tariff.programme;
  return {
    name: words('Sum insured', 'Страховая сумма'),
    points: range(-2, 24).map((step) => 10 ** (step / 2)),
    rounded: (value) => Number(value.toFixed(2)),
    show: (value) => numberInBoth(Number(value.toFixed(2)), 15),
    edits: (value) => [
      over === 'mix'
        ? {
            path: ['programmes', tariff.index, 'mix'],
            value: mix?.map((policy) => ({ ...policy, sum: value })),
          }
        : { path: [...homeOf(tariff, tariff.programme.loading), 'loading', 'referenceSum'], value },
    ],
  };
}

const KINDS = { loading, interest, sum };

export const unknownOf = (product: Product, tariff: Tariff, { unknown, over }: Goal): Unknown =>
  KINDS[unknown](product, tariff, over);
