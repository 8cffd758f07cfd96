// The tables of exits that a programme's lives follow.

import type { Cover } from '../benefits/benefit';
import type { Mortality, Survival } from '../mortality/model';
import { firstLacking, withRisks, type Exposure } from '../mortality/risks';
import type { Sex } from '../mortality/table';
import { itemAt, remembered } from '../numeric/lists';
import type { Basis } from '../product/basis';
import { SEX_NAMES } from '../product/names';
import { riskOfBenefit } from '../product/risk-use';
import { words } from '../text/language';
import type { Problem } from '../text/problem';
import { NO_EVENTS, type Followed } from '../valuation/status';
import type { Tariff } from './tariff';

const known = new WeakMap<Basis, Map<string, Survival>>();

function exposed(basis: Basis, sex: Sex, exposure: Exposure): Survival {
  return remembered(
    remembered(known, basis, () => new Map()),
    `${sex} ${exposure.weighed.join()} ${exposure.exits.join()}`,
    () => withRisks(basis.mortality.get(sex) as Mortality, sex, basis, exposure),
  );
}

/** A table, and the place among a policy's lives of the one who follows it. */
export interface Follower {
  survival: Survival;
  life: number;
}

/** For lives of these sexes, all of which the basis has. One life is the joint status of itself. */
export function followedOf({ basis, programme, use }: Tariff, sexes: readonly Sex[]): Followed<Follower> {
  const { status = 'first-death' } = programme;
  const { weighed, ending, waiver } = use;
  if (weighed.length === 0 && waiver === undefined) {
    const members = sexes.map((sex, life) => ({ survival: basis.mortality.get(sex) as Mortality, life }));
    return { members, status, events: NO_EVENTS };
  }
  const follower = (life: number, exits: readonly number[], others = exits): Follower => ({
    survival: exposed(basis, itemAt(sexes, life), { weighed: others, exits }),
    life,
  });
  const own = weighed.filter((risk) => !use.events.includes(risk));
  return {
    members: sexes.map((_, life) =>
      life === 0 ? follower(0, ending, own) : follower(life, [waiver ?? []].flat()),
    ),
    status,
    events: new Map(use.events.map((risk) => [risk, follower(0, [...ending, risk])])),
  };
}

/** Rates are never closed, so a risk that lacks a sex, or an age that cover reaches, is an error in the product. */
export function lackingRates(
  { basis, programme, use }: Tariff,
  lives: readonly { sex: Sex; age: number }[],
  { term, paying, frequency }: Omit<Cover, 'lifelong'>,
): Problem | undefined {
  const paidFor = (risk: number) =>
    programme.benefits.some((it) => riskOfBenefit(it) === basis.risks[risk]?.id);
  const needs = [
    ...use.weighed.filter(paidFor).map((risk) => ({ place: risk, life: 0, years: term })),
    ...(use.waiver === undefined
      ? []
      : [{ place: use.waiver, life: lives.length - 1, years: frequency === 'single' ? 0 : paying }]),
  ];
  for (const { place, life, years } of needs) {
    const [risk, { sex, age }] = [itemAt(basis.risks, place), itemAt(lives, life)];
    const [rates, path] = [risk.rates[sex], ['basis', 'risks', place, 'rates']];
    if (!rates) {
      const message = words(
        `The risk “${risk.name}” has no rates for ${SEX_NAMES[sex].en}. Add "${sex}"${sex === 'unisex' ? '' : ' or "unisex"'} to its rates.`,
        `Для риска «${risk.name}» не заданы частоты (${SEX_NAMES[sex].ru}). Добавьте "${sex}"${sex === 'unisex' ? '' : ' или "unisex"'}.`,
      );
      return { path, message };
    }
    const left = Math.ceil((basis.mortality.get(sex) as Mortality).omega) - age;
    const lacking = firstLacking(risk, rates, age, Math.min(left, Math.ceil(years)));
    if (lacking === undefined) continue;
    const remedy =
      lacking < rates.firstAge
        ? words('or raise the entry ages', 'повысьте возраст вступления')
        : words(
            `end the risk with "toAge": ${rates.firstAge + rates.qx.length}, or shorten the cover`,
            `ограничьте действие риска ("toAge": ${rates.firstAge + rates.qx.length}) либо сократите срок страхования`,
          );
    const message = words(
      `The risk “${risk.name}” has no rate at age ${lacking} (${SEX_NAMES[sex].en}), which cover from age ${age} reaches. Extend the rates, ${remedy.en}.`,
      `Для риска «${risk.name}» нет частоты в возрасте ${lacking} (${SEX_NAMES[sex].ru}), а страхование с возраста ${age} его охватывает. Дополните частоты или ${remedy.ru}.`,
    );
    return { path: [...path, rates === risk.rates.unisex ? 'unisex' : sex], message };
  }
  return undefined;
}
