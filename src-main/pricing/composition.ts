import { itemAt } from '../numeric/lists';
import { expenseName } from '../product/names';
import { productFor } from '../product/own-terms';
import type { Product } from '../product/schema';
import { inBoth, labelIn, words, type Label } from '../text/language';
import { benefitParts, expenseShares } from './breakdown';
import type { PricedPolicy } from './quote';

export interface Component {
  kind: 'net' | 'safety' | 'expense' | 'profit';
  name: Label;
  /** Its part of one gross instalment. */
  amount: number;
}

/** What a gross premium pays for. The parts add up to it. */
export function compositionOf(priced: PricedPolicy, product: Product): Component[] {
  const { loading } = productFor(product, priced.tariff.programme);
  const { net, loadedNet = net, gross } = priced.premiums;
  const { share, expenses, structure: { commission = 0, profit } = {} } = priced.tariff.loading;
  const ofGross = (kind: Component['kind'], name: Label, part: number) => ({
    kind,
    name,
    amount: part * gross,
  });
  const rest =
    profit === undefined
      ? words('Expenses and profit in the loading', 'Расходы и прибыль в доле нагрузки')
      : words('Other expenses', 'Прочие расходы');
  const all: Component[] = [
    ...benefitParts(priced).map(({ name }, place) => ({
      kind: 'net' as const,
      name: inBoth((it) => `${words('Net', 'Нетто')[it]}: ${labelIn(name, it)}`),
      amount: itemAt(priced.parts, place),
    })),
    { kind: 'safety', name: words('Safety loading', 'Рисковая надбавка'), amount: loadedNet - net },
    ...expenseShares(priced).map((part, place) =>
      ofGross('expense', expenseName(itemAt(expenses, place), place, loading), part),
    ),
    ofGross('expense', words('Commission', 'Комиссия'), commission),
    ofGross('expense', rest, share - commission - (profit ?? 0)),
    ofGross('profit', words('Profit', 'Прибыль'), profit ?? 0),
  ];
  return all.filter(({ kind, amount }) => kind === 'net' || amount > 1e-12 * gross);
}
