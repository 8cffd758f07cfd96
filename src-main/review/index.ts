import { Reserving } from '../justification/reserves';
import type { Policy } from '../pricing/policy';
import type { SoldPolicy } from '../pricing/quote';
import { rateTables, soldInRow, type RateTable } from '../pricing/rate-tables';
import type { Tariff } from '../pricing/tariff';
import { showsParts } from '../product/risk-use';
import type { Product } from '../product/schema';
import { words } from '../text/language';
import { pathText, refuseIfAny } from '../text/problem';
import { stands, type Finding, type Reviewed, type Rule, type Sale } from './finding';
import { DOCUMENT_RULES } from './rules/document';
import { INPUT_RULES } from './rules/inputs';
import { REQUIREMENT_RULE } from './rules/requirements';
import { CAUSE_RULE, UNCOVERED_RULE } from './rules/risks';
import { SAMPLE_RULE } from './rules/samples';
import { TABLE_END_RULES } from './rules/table-end';
import { TABLE_RULES } from './rules/tables';
import { VALUE_RULES } from './rules/values';
import { whereAmong } from './where';

export const RULES: readonly Rule[] = [
  ...TABLE_END_RULES,
  REQUIREMENT_RULE,
  ...TABLE_RULES,
  CAUSE_RULE,
  UNCOVERED_RULE,
  ...INPUT_RULES,
  ...VALUE_RULES,
  SAMPLE_RULE,
  ...DOCUMENT_RULES,
];

export const ERROR_RULES = RULES.filter(({ severity }) => severity === 'error');

function saleOf(sold: SoldPolicy): Sale {
  let reserving: Reserving | undefined;
  return {
    sold,
    get reserving() {
      return (reserving ??= new Reserving(sold));
    },
  };
}

type Visit = (sale: Sale, table: number, cell: number) => void;

/** Every policy that one programme's tables offer, at the reference sum. */
export function eachSale(tariff: Tariff, tables: readonly RateTable[], visit: Visit): void {
  tables.forEach((table, place) => {
    if (table.programme !== tariff.index) return;
    const policiesIn = soldInRow(tariff, table);
    table.rows.forEach((_, row) =>
      policiesIn(row).forEach(
        (sold, column, { length }) => sold && visit(saleOf(sold), place, row * length + column),
      ),
    );
  });
}

function probed(
  reviewed: Reviewed,
  rules: readonly Rule[],
  tariff: Tariff,
  each: (visit: Visit) => void,
): Finding[] {
  const probes = rules.flatMap(({ code, severity, probes: of }) =>
    (of?.(tariff, reviewed) ?? []).map((probe) => ({
      code,
      severity,
      probe,
      failing: [] as Policy[],
      cells: {} as Record<number, number[]>,
    })),
  );
  let all = 0;
  if (probes.length > 0)
    each((sale, table, cell) => {
      all++;
      for (const { probe, failing, cells } of probes) {
        if (!probe.fails(sale)) continue;
        failing.push(sale.sold.policy);
        (cells[table] ??= []).push(cell);
      }
    });
  return probes
    .filter(({ failing }) => failing.length > 0)
    .map(({ code, severity, probe, failing, cells }) => ({
      code,
      severity,
      path: probe.path,
      message: probe.message(whereAmong(tariff, failing, all)),
      cells,
      fix: probe.fix,
    }));
}

/** Each once, with what the actuary has accepted, in the order of the rules. */
function settled({ document }: Product, findings: readonly Finding[]): Finding[] {
  const distinct = new Map(findings.map((it) => [`${pathText(it.path)} ${it.message.en}`, it]));
  const order = ({ code }: Finding) => RULES.findIndex((rule) => rule.code === code);
  return [...distinct.values()]
    .sort((one, other) => order(one) - order(other))
    .map((finding) => {
      const accepted = document?.accepted?.find(({ code }) => code === finding.code)?.reason;
      return accepted === undefined ? finding : { ...finding, accepted };
    });
}

/** The one list of findings, over every cell that is sold. The tables are priced only if some rule needs them. */
export function review(reviewed: Reviewed, rules = RULES, priced?: readonly RateTable[]): Finding[] {
  const { product, pricing } = reviewed;
  const tables = () => (priced ??= rateTables(pricing, (programme) => showsParts(product, programme)));
  return settled(product, [
    ...rules.flatMap(({ code, severity, ofProduct, ofTables }) =>
      [...(ofProduct?.(reviewed) ?? []), ...(ofTables?.(reviewed, tables()) ?? [])].map((it) => ({
        code,
        severity,
        ...it,
      })),
    ),
    ...pricing.tariffs.flatMap((tariff) =>
      probed(reviewed, rules, tariff, (visit) => eachSale(tariff, tables(), visit)),
    ),
  ]);
}

/** The findings about one quoted policy. */
export const reviewOfPolicy = (reviewed: Reviewed, sold: SoldPolicy): Finding[] =>
  settled(
    reviewed.product,
    probed(reviewed, RULES, sold.tariff, (visit) => visit(saleOf(sold), -1, 0)),
  );

export function refuseStanding(findings: readonly Finding[]): void {
  refuseIfAny(
    findings.filter(stands).map(({ code, path, message }) => ({
      path,
      message: words(
        `${message.en} To file it as it is, accept "${code}" with a reason (document.accepted).`,
        `${message.ru} Чтобы выпустить документ как есть, примите замечание «${code}» с обоснованием (document.accepted).`,
      ),
    })),
  );
}
