import { isLoss } from '../justification/margin-shades';
import { testOf } from '../justification/profit';
import { marginsOf } from '../justification/profit-measures';
import { itemAt, sumOf } from '../numeric/lists';
import { rateTables } from '../pricing/rate-tables';
import type { Pricing } from '../pricing/tariff';
import { words, type Words } from '../text/language';
import type { Path } from '../text/problem';

export interface ChecklistItem {
  sound: boolean;
  text: Words;
  /** The field that would mend it. */
  path: Path;
}

/** The templates' invented company and people. */
const SAMPLE = /Пример-Жизнь|И\.О\. Фамилия|Example Life|N\. Surname/;
const UNNAMED = /^(Новый продукт|New product)$/;
const real = (text: string | undefined): boolean => !!text?.trim() && !SAMPLE.test(text);

const item = (sound: boolean, path: Path, good: Words, bad: Words): ChecklistItem => ({
  sound,
  path,
  text: sound ? good : bad,
});

function profitItem(pricing: Pricing): ChecklistItem {
  const test = testOf(pricing.product);
  const good = words('No rate makes a loss in the profit test.', 'В тесте прибыльности нет убыточных ставок.');
  if (!test)
    return item(
      false,
      ['profitTest'],
      good,
      words(
        'There is no profit test, so no rate has been checked for a loss.',
        'Тест прибыльности не задан: убыточность тарифов не проверена.',
      ),
    );
  const losses = sumOf(
    rateTables(pricing),
    (table) => marginsOf(itemAt(pricing.tariffs, table.programme), table, test).filter(isLoss).length,
  );
  return item(
    losses === 0,
    ['profitTest'],
    good,
    words(
      `Loss-making rates in the profit test: ${losses}.`,
      `Убыточных ставок в тесте прибыльности: ${losses}.`,
    ),
  );
}

/** What is missing or doubtful before a filing is issued. None of it forbids the issue. */
export function checklistOf(pricing: Pricing, tableWarnings: readonly Words[]): ChecklistItem[] {
  const { company, approval, actuary, standards, draft } = pricing.product.document ?? {};
  const at = (...path: string[]) => ['document', ...path];
  const tables = ['basis', 'mortality'];
  const unnamed = words('The product still has its starting name.', 'У продукта осталось исходное название.');
  return [
    ...(UNNAMED.test(pricing.product.name) ? [{ sound: false, path: ['name'], text: unnamed }] : []),
    item(
      real(company),
      at('company'),
      words('The company is named.', 'Страховщик указан.'),
      words(
        'The company is missing, or is the template’s invented one.',
        'Страховщик не указан или остался из шаблона.',
      ),
    ),
    approval?.order === undefined
      ? item(
          real(approval?.name) && real(approval?.post),
          at('approval', 'name'),
          words('The approver is named.', 'Руководитель указан.'),
          words(
            'The approver’s name or post is missing, or is the template’s.',
            'Ф. И. О. или должность руководителя не указаны либо остались из шаблона.',
          ),
        )
      : item(
          real(approval.order),
          at('approval', 'order'),
          words('The order has a number.', 'Номер приказа указан.'),
          words('The order has no number.', 'Не указан номер приказа.'),
        ),
    item(
      !!approval?.date,
      at('approval', 'date'),
      words('The approval is dated.', 'Дата утверждения указана.'),
      words('The approval has no date.', 'Не указана дата утверждения.'),
    ),
    item(
      real(actuary?.name),
      at('actuary', 'name'),
      words('The actuary is named.', 'Актуарий указан.'),
      words('The actuary is missing, or is the template’s.', 'Актуарий не указан или остался из шаблона.'),
    ),
    item(
      !!standards?.length,
      at('standards'),
      words('Standards are cited.', 'Стандарты перечислены.'),
      words('No actuarial standard is cited.', 'Не указан ни один актуарный стандарт.'),
    ),
    item(
      !draft,
      at('draft'),
      words('There is no draft mark.', 'Пометки «ПРОЕКТ» нет.'),
      words('Every page is marked as a draft.', 'На страницах стоит пометка «ПРОЕКТ».'),
    ),
    ...(tableWarnings.length > 0
      ? tableWarnings.map((text) => ({ sound: false, path: tables, text }))
      : [
          {
            sound: true,
            path: tables,
            text: words('The mortality tables have no warnings.', 'Предупреждений по таблицам смертности нет.'),
          },
        ]),
    profitItem(pricing),
  ];
}
