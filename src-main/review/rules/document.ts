// What the printed document lacks.

import { itemAt, range } from '../../numeric/lists';
import type { Policy } from '../../pricing/policy';
import { decimalsNeeded, LEAST_DIGITS, NO_RATE, printedRates, withDecimals } from '../../pricing/printed-rates';
import { policyAt, type RateTable } from '../../pricing/rate-tables';
import { riderRates } from '../../pricing/riders';
import { rateFormatOf } from '../../product/defaults';
import type { Reason } from '../../product/document-schema';
import { riderName } from '../../product/names';
import { reasonsDue } from '../../product/reasons';
import { usesRisk } from '../../product/risk-use';
import { isPrinted } from '../../product/sections';
import { labelIn, words, type Words } from '../../text/language';
import { problemIf, type Path } from '../../text/problem';
import { fieldOf, type Remark, type Reviewed, type Rule } from '../finding';
import { whereAmong } from '../where';

const REASON_NAMES: Record<Reason, Words> = {
  mortality: words('the mortality', 'выбора смертности'),
  risks: words('the rates of the risks', 'частот страховых рисков'),
  interest: words('the rate of interest', 'нормы доходности'),
  expenses: words('the loading and expenses', 'нагрузки и расходов'),
};

function missingDetails({ product }: Reviewed): Remark[] {
  const { company, approval, actuary, standards, draft } = product.document ?? {};
  const lacks = (text: string | undefined, path: Path, en: string, ru: string) =>
    problemIf(!text?.trim(), ['document', ...path], words(en, ru));
  return [
    ...lacks(company, ['company'], 'The company is not named.', 'Не указан страховщик.'),
    ...(approval?.order === undefined
      ? lacks(
          approval?.post && approval.name,
          ['approval', 'name'],
          'The approver’s name or post is missing.',
          'Не указаны Ф. И. О. или должность руководителя.',
        )
      : lacks(approval.order, ['approval', 'order'], 'The order has no number.', 'Не указан номер приказа.')),
    ...lacks(approval?.date, ['approval', 'date'], 'The approval has no date.', 'Не указана дата утверждения.'),
    ...lacks(actuary?.name, ['actuary', 'name'], 'The actuary is not named.', 'Не указан актуарий.'),
    ...lacks(
      standards?.join(''),
      ['standards'],
      'No actuarial standard is cited.',
      'Не указан ни один актуарный стандарт.',
    ),
    ...problemIf(
      draft === true,
      ['document', 'draft'],
      words('Every page is marked as a draft.', 'На страницах стоит пометка «ПРОЕКТ».'),
    ),
  ];
}

/** The filing would print “not stated”. */
const missingSources = ({ pricing }: Reviewed): Remark[] =>
  pricing.tariffs.flatMap((tariff) =>
    tariff.basis.risks.flatMap((risk, place) =>
      problemIf(
        usesRisk(tariff.programme, risk.id) &&
          [risk.origin, ...Object.values(risk.rates).map((it) => it?.origin ?? it?.name)].every(
            (it) => !labelIn(it ?? '', 'en').trim(),
          ),
        fieldOf(tariff, 'basis', 'risks', place, 'origin'),
        words(`The rates of “${risk.name}” have no source.`, `Не указан источник частот риска «${risk.name}».`),
      ),
    ),
  );

function fewDigits({ product, pricing }: Reviewed, tables: readonly RateTable[]) {
  const { per, decimals } = rateFormatOf(withDecimals(product, tables).document);
  const isShort = (rate: number) =>
    rate > NO_RATE && rate * per < 10 ** (LEAST_DIGITS - decimals) && decimalsNeeded(rate * per) > decimals;
  const path = ['document', 'rates', 'decimals'];
  const message = (where: Words) =>
    words(
      `Printed to ${decimals} decimals, a rate has fewer than three significant digits in ${where.en}. Rounding then moves a premium by over half a per cent. Print more decimals.`,
      `При выбранном числе знаков (${decimals}) у ставок остается меньше трех значащих цифр: ${where.ru}. Округление может изменить взнос более чем на полпроцента. Увеличьте число знаков.`,
    );
  const ofTables = pricing.tariffs.flatMap((tariff) => {
    const [cells, failing]: [Record<number, number[]>, Policy[]] = [{}, []];
    let all = 0;
    tables.forEach((table, place) => {
      if (table.programme !== tariff.index || !isPrinted(product, 'rates')) return;
      const printed = printedRates(product, table);
      const sold = range(0, table.gross.length - 1).filter((cell) => !Number.isNaN(table.gross[cell]));
      cells[place] = sold.filter((cell) => printed.some((rates) => isShort(itemAt(rates, cell))));
      for (const cell of cells[place]) failing.push(policyAt(table, cell, 1));
      all += sold.length;
    });
    return failing.length > 0 ? { path, cells, message: message(whereAmong(tariff, failing, all)) } : [];
  });
  const ofRiders = (product.riders ?? [])
    .filter((rider) => isShort(riderRates(rider).net))
    .map((rider) => ({
      path,
      message: message(words(`“${labelIn(riderName(rider), 'en')}”`, `«${labelIn(riderName(rider), 'ru')}»`)),
    }));
  return [...ofTables, ...ofRiders];
}

export const DOCUMENT_RULES: Rule[] = [
  {
    code: 'few-digits',
    severity: 'warning',
    title: words(
      'Some rates are printed with fewer than three significant digits',
      'У части ставок меньше трех значащих цифр',
    ),
    ofTables: fewDigits,
  },
  {
    code: 'missing-reason',
    severity: 'warning',
    title: words('Some assumptions have no stated reason', 'Часть допущений не обоснована'),
    ofProduct: ({ product }) =>
      reasonsDue(product).flatMap((it) =>
        problemIf(
          !product.document?.reasons?.[it]?.trim(),
          ['document', 'reasons', it],
          words(
            `No reason is given for ${REASON_NAMES[it].en}. A reader will ask why it was chosen.`,
            `Нет обоснования ${REASON_NAMES[it].ru}. Проверяющий спросит, почему принято именно это допущение.`,
          ),
        ),
      ),
  },
  {
    code: 'missing-detail',
    severity: 'warning',
    title: words('Some details of the document are missing', 'Не заполнены реквизиты документа'),
    ofProduct: (reviewed) => [...missingDetails(reviewed), ...missingSources(reviewed)],
  },
];
