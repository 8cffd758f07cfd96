import type { Cover } from '../benefits/benefit';
import { itemAt } from '../numeric/lists';
import { words } from '../text/language';
import { InputError, refusal, type Problem } from '../text/problem';
import type { Valuation } from '../valuation/valuation';
import { contractOf, type Contract } from './contract';
import { coverOf, isProblem, valuationOf, type Policy } from './policy';
import { premiumsOf, type Premiums } from './premiums';
import { withShare, type Pricing, type Tariff } from './tariff';

export interface PricedPolicy {
  tariff: Tariff;
  policy: Policy;
  cover: Cover;
  contract: Contract;
  valuation: Valuation;
  premiums: Premiums;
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
export function variantNamed({ product }: Pricing, tariff: Tariff, name: string | undefined): Tariff {
  if (name === undefined) return tariff;
  const variants = product.loading?.variants ?? [];
  const variant = variants.find((it) => it.name === name);
  if (variant) return withShare(tariff, variant.share);
  const known = variants.map((it) => `"${it.name}"`).join(', ') || '—';
  throw refusal(
    words(
      `The loading has no variant "${name}"; it has ${known}.`,
      `У нагрузки нет варианта «${name}»; есть: ${known}.`,
    ),
    ['variant'],
  );
}

export function pricePolicy(
  tariff: Tariff,
  policy: Policy,
  valuation = orRefuse(valuationOf(tariff, policy.lives)),
): PricedPolicy {
  const cover = orRefuse(coverOf(policy, itemAt(policy.lives, 0).age, valuation));
  const contract = contractOf(tariff, cover);
  const premiums = orRefuse(premiumsOf(tariff, contract, valuation, policy.sum));
  return { tariff, policy, cover, contract, valuation, premiums };
}
