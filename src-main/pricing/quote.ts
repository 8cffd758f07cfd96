import type { Cover } from '../benefits/benefit';
import { alone } from '../mortality/life';
import { itemAt } from '../numeric/lists';
import { monthProblem } from '../product/months';
import { withinProgramme } from '../product/own-terms';
import { words } from '../text/language';
import { InputError, refusal, type Problem } from '../text/problem';
import { Cohort } from '../valuation/cohort';
import type { Lives } from '../valuation/lives';
import { mapFollowed } from '../valuation/status';
import { Valuation } from '../valuation/valuation';
import { forTerm, unservedAnnuitant } from './annuitants';
import { contractOf, reachOf, type Contract } from './contract';
import { lackingRates } from './followed';
import { coverOf, isProblem, livesFor, type Insured, type Policy } from './policy';
import { Pricer, unsoldRates, type Premiums } from './premiums';
import type { Pricing, Tariff } from './tariff';

/** All that reserves and a profit test need to know of a policy. */
export interface SoldPolicy {
  tariff: Tariff;
  policy: Policy;
  cover: Cover;
  contract: Contract;
  valuation: Valuation;
  premiums: Pick<Premiums, 'gross'>;
}

export interface PricedPolicy extends SoldPolicy {
  premiums: Premiums;
  /** The net premium of each benefit. */
  parts: number[];
}

function orRefuse<T extends object>(result: T | Problem): T {
  if (isProblem(result)) throw new InputError([result]);
  return result;
}

export function tariffNamed({ tariffs }: Pricing, id: string): Tariff {
  const tariff = tariffs.find(({ programme }) => programme.id === id);
  if (tariff) return tariff;
  const known = tariffs.map(({ programme }) => programme.id).join(', ');
  const message = words(
    `The product has no programme "${id}"; it has ${known}.`,
    `В продукте нет программы «${id}»; есть: ${known}.`,
  );
  throw refusal(message, ['programme']);
}

/** The tariff under the loading variant of this name; without a name, under the main loading. */
export function variantNamed(tariff: Tariff, name: string | undefined): Tariff {
  const loading = tariff.loadings.find((it) => it.name === name);
  if (loading) return loading === tariff.loading ? tariff : { ...tariff, loading };
  const known =
    tariff.loadings
      .slice(1)
      .map((it) => `"${it.name}"`)
      .join(', ') || '—';
  throw refusal(
    words(
      `The loading has no variant "${name}"; it has ${known}.`,
      `У нагрузки нет варианта «${name}»; есть: ${known}.`,
    ),
    ['variant'],
  );
}

/** For lives that may not be in the tariff's tables. */
export const livesUnder = (tariff: Tariff, insured: readonly Insured[], term: number): Lives =>
  orRefuse(livesFor(forTerm(tariff, term), insured));

/** The priced policy, or why it cannot be sold. */
export function quoteOf(tariff: Tariff, policy: Policy): PricedPolicy | Problem {
  const entering = livesFor(tariff, policy.lives);
  if (isProblem(entering)) return entering;
  const cover = coverOf(policy, itemAt(policy.lives, 0).age, entering.horizon);
  if (isProblem(cover)) return cover;
  const problem =
    monthProblem(tariff.programme, tariff.basis, policy) ??
    lackingRates(tariff, policy.lives, cover) ??
    unservedAnnuitant(tariff, itemAt(policy.lives, 0), cover.term);
  if (problem) return problem;
  const lives = tariff.basis.inPayment?.mortality ? livesUnder(tariff, policy.lives, cover.term) : entering;
  const discounting = tariff.discounting(cover);

  const [contract, rates] = [contractOf(tariff, cover), unsoldRates(1, tariff, true)];
  const cohort = new Cohort(mapFollowed(lives, alone), Math.min(lives.horizon, reachOf(contract, cover.term)));
  const pricer = new Pricer(tariff, cohort, discounting, policy.sum, rates);
  const cell = { first: 0, end: 1, offset: 0, width: 1 };
  pricer.price(contract, cell, [cell]);
  const inMoney = (rate: Float64Array) => policy.sum * itemAt(rate, 0);
  const premiums: Premiums = {
    net: inMoney(rates.net),
    gross: inMoney(rates.gross),
    instalmentFactor: itemAt(pricer.factors, 0),
    ...(rates.loadedNet && { loadedNet: inMoney(rates.loadedNet) }),
  };
  if (!Number.isFinite(premiums.gross)) return pricer.problem;
  const valuation = new Valuation(lives, discounting, cover.term);
  return { tariff, policy, cover, contract, valuation, premiums, parts: (rates.parts ?? []).map(inMoney) };
}

export const pricePolicy = (tariff: Tariff, policy: Policy): PricedPolicy =>
  withinProgramme(tariff.programme, tariff.index, () => orRefuse(quoteOf(tariff, policy)));
