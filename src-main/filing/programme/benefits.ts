import { kindOf } from '../../benefits';
import type { Derivation, Quotient } from '../../benefits/benefit';
import { rich } from '../../document/rich';
import { add, subtract, type Expr, type Sym } from '../../formula/expression';
import { n, omega, x } from '../../formula/symbols';
import type { ProgrammeSetting } from './setting';

/** The benefits of a programme, derived. */
export interface BenefitRates {
  /** The upper right index of the programme's rates. */
  risk: string;
  /** The single net rate of all benefits together. */
  total: Sym;
  /** That rate written out, where the programme has one benefit. */
  quotient: Quotient | undefined;
  inColumns: [Sym, Expr][];
}

/** Each benefit's index; two benefits of one kind are numbered. */
export function riskIndices({ tariff, writer }: ProgrammeSetting): string[] {
  const names = tariff.programme.benefits.map((benefit) => kindOf(benefit).risk[writer.language]);
  const count = (name: string, among: string[]) => among.filter((other) => other === name).length;
  return names.map((name, index) =>
    count(name, names) > 1 ? name + count(name, names.slice(0, index + 1)) : name,
  );
}

function explainTerms({ writer, columns, term }: ProgrammeSetting): void {
  const lifelong = subtract(omega, x);
  if (term !== n) {
    writer.say(
      rich`Cover is for life. Nobody survives to the limiting age ${omega}, so for an insured aged ${x} it is the same as
      cover for a term of ${lifelong} years.`,
      rich`Страхование действует пожизненно. До предельного возраста ${omega} никто не доживает, поэтому для
      застрахованного в возрасте ${x} оно равносильно страхованию на срок ${lifelong} лет.`,
    );
  } else if (columns.some((it) => it.term === 'life')) {
    writer.say(
      rich`Where cover is for life, the term ${n} is the number of years until the limiting age leaves nobody insured.`,
      rich`При пожизненном страховании срок ${n} равен числу лет, по истечении которых из-за предельного возраста страхование заведомо прекращается.`,
    );
  }
  if (columns.some((it) => typeof it.term === 'object' || typeof it.paying === 'object')) {
    writer.say(
      rich`A term that runs to a given age is that age less the entry age ${x}.`,
      rich`Срок, установленный до определенного возраста, равен разности этого возраста и возраста ${x}.`,
    );
  }
}

export function deriveBenefits(setting: ProgrammeSetting): BenefitRates {
  const { writer, tariff, symbols, style, survival } = setting;
  const risks = riskIndices(setting);
  explainTerms(setting);
  const parts = tariff.programme.benefits.map((benefit, index) => {
    const derivation: Derivation = { ...setting, rate: symbols.single('net', risks[index] ?? '') };
    const derived = kindOf(benefit).derive(benefit, derivation);
    const inColumns =
      style.commutationForms && survival.counts && kindOf(benefit).commutation?.(benefit, derivation);
    return { rate: derivation.rate, ...derived, inColumns };
  });
  const risk = risks.join('+');
  const total = symbols.single('net', risk);
  if (parts.length > 1) {
    writer.say(
      rich`The single net rate for these benefits together is`,
      rich`Единовременная нетто-ставка по совокупности этих рисков равна`,
    );
    writer.equation(total, add(...parts.map(({ rate }) => rate)));
  }
  return {
    risk,
    total,
    quotient: parts.length === 1 ? parts[0]?.quotient : undefined,
    inColumns: parts.flatMap(({ rate, inColumns }): [Sym, Expr][] => (inColumns ? [[rate, inColumns]] : [])),
  };
}
