import { add, at, symbol, type Operand, type Sym } from '../../formula/expression';
import { k, ofAge, ofDuration, x } from '../../formula/symbols';
import type { Risk } from '../../mortality/risks';
import { itemAt } from '../../numeric/lists';
import type { Tariff } from '../../pricing/tariff';
import type { Basis } from '../../product/basis';
import { words, type Language } from '../../text/language';
import type { Style } from './style';

/** A quantity of each year of a life: by attained age, or by the years since entry where that matters. */
export interface Yearly {
  symbol: Sym;
  select: boolean;
  /** In the year that starts so many years after entry. */
  after(years: Operand): Sym;
  /** The same "years" inside its own formula. */
  own: Operand;
}

export function yearly(base: string, upperRight: string[] | undefined, select: boolean): Yearly {
  const { notation, parameters } = (select ? ofDuration : ofAge)(base);
  const own = symbol({ ...notation, ...(upperRight && { upperRight }) }, ...parameters);
  return {
    symbol: own,
    select,
    after: (years) => at(own, select ? years : add(x, years)),
    own: select ? k : 0,
  };
}

export const hasLaw = ({ mortality }: Basis): boolean =>
  [...mortality.values()].some(({ origin }) => 'law' in origin);

/** The probability of death as it prices. */
export const deathRate = (basis: Basis, style: Style): Yearly =>
  yearly('q', undefined, style.select || hasLaw(basis));

const TAKEN =
  /^(dth|см|srv|дож|fix|срок|ann|рент|inc|сем|rev|рев|ref|возвр|all|общ|tab|таб|m|м|f|ж|τ)\d*$|[+()]/;

/** Each risk's upper index: its own, unless that is missing or would be mistaken for another. */
export const riskIndicesOf = (risks: readonly Risk[], language: Language): string[] =>
  risks.map(({ index = '' }, place) => {
    const own = index.trim();
    const clear = own && !TAKEN.test(own) && !/^[rр]\d+$/.test(own);
    return clear && risks.findIndex((it) => it.index?.trim() === own) === place
      ? own
      : words('r', 'р')[language] + (place + 1);
  });

/** Each risk's rate as it prices. */
export function riskRatesOf(basis: Basis, style: Style, language: Language): Yearly[] {
  const indices = riskIndicesOf(basis.risks, language);
  return basis.risks.map(({ kind, rates }, place) => {
    const select = [...basis.mortality.keys()].some(
      (sex) =>
        !!rates[sex]?.selectFactors.length || (rates[sex]?.ofMortality && deathRate(basis, style).select),
    );
    return yearly(kind === 'repeated' ? 'λ' : 'q', [itemAt(indices, place)], select);
  });
}

/** The places of the risks that some programme uses. */
export const usedRisks = (tariffs: readonly Tariff[]): number[] =>
  [...new Set(tariffs.flatMap(({ use }) => [...use.weighed, use.waiver ?? []].flat()))].sort(
    (one, other) => one - other,
  );
