import { C, D, M, N, R } from '../../benefits/commutation-symbols';
import { timingFactor, timingFactorBody } from '../../benefits/death-claims';
import { interestNotation } from '../../benefits/interest-notation';
import { enumeration, rich } from '../../document/rich';
import { Writer } from '../../document/writer';
import {
  add,
  at,
  freeSymbols,
  multiply,
  power,
  subtract,
  sum,
  type Expr,
  type Sym,
} from '../../formula/expression';
import { ofAge, omega, v, x, y } from '../../formula/symbols';
import { columnsOf } from '../../pricing/rate-layout';
import type { Pricing } from '../../pricing/tariff';
import type { Product } from '../../product/schema';
import { isPrinted } from '../../product/sections';
import { words } from '../../text/language';
import { formsInColumns } from '../programme/in-columns';
import { programmeSetting } from '../programme/setting';
import type { Style } from './style';

const tail = (column: Sym) => sum(y, x, subtract(omega, 1), at(column, y));

/** Each column comes after the one that it sums. */
const DEFINITIONS: readonly (readonly [Sym, Expr])[] = [
  [D, multiply(power(v, x), ofAge('l'))],
  [C, multiply(power(v, add(x, 1)), ofAge('d'))],
  [N, tail(D)],
  [M, tail(C)],
  [R, tail(M)],
];

const askedForAppendix = (product: Product): boolean =>
  isPrinted(product, 'commutation') &&
  (product.document?.sections?.commutation ??
    (product.document?.paragraphs ?? []).some(({ section }) => section === 'commutation'));

/** The keys of the columns and factors that some formula needs; of every column, if the actuary asked for them. */
export function commutationKeys({ product, tariffs }: Pricing, style: Style, live = false): Set<string> {
  if (!style.columns) return new Set();
  const forms = tariffs
    .filter(({ programme }) => !programme.status)
    .flatMap((tariff) =>
      formsInColumns(programmeSetting(new Writer('en', live), tariff, columnsOf(tariff.programme), 1, style)),
    );
  const keys = new Set(forms.flatMap(([, form]) => freeSymbols(form).map(({ key }) => key)));
  for (const [column, body] of DEFINITIONS.toReversed()) {
    if (!keys.has(column.key) && !askedForAppendix(product)) continue;
    for (const { key } of [column, ...freeSymbols(body)]) keys.add(key);
  }
  return keys;
}

export function writeCommutation(writer: Writer, pricing: Pricing, keys: ReadonlySet<string>): void {
  const definitions = DEFINITIONS.filter(([{ key }]) => keys.has(key));
  if (definitions.length === 0) return;
  const printed = isPrinted(pricing.product, 'commutation')
    ? words(', tabulated in an appendix,', ', значения которых даны в приложении,')
    : '';
  writer.subsection(words('Commutation columns', 'Коммутационные числа'));
  writer.say(
    rich`The commutation columns${printed} are defined by`,
    rich`Коммутационные числа${printed} определяются следующим образом:`,
  );
  writer.equationList(definitions);
  const timing = timingFactorBody({
    interest: interestNotation(pricing.basis.interest, writer.live),
    basis: pricing.basis,
  });
  if (!timing || !keys.has(timingFactor.key)) return;
  const ofClaims = enumeration([C, M, R].filter(({ key }) => keys.has(key)));
  writer.say(
    rich`The columns ${ofClaims} assume that a death claim is paid at the end of the policy year. The factor that adjusts them to the timing in the basis is`,
    rich`В числах ${ofClaims} выплата по случаю смерти отнесена к концу года страхования. Для перехода к принятому моменту выплаты служит множитель`,
  );
  writer.equation(timingFactor, timing);
}
