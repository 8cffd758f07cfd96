// Invented data that a template or a new form put in, and that would be printed as the company's own.

import { REASONS } from '../../product/document-schema';
import { basesOf } from '../../product/mortality-sources';
import { riderName, riskName } from '../../product/names';
import type { Product } from '../../product/schema';
import { STARTING_PORTFOLIO, STARTING_RIDER } from '../../product/starting-values';
import { TEMPLATES, templateText } from '../../product/templates';
import { canonical } from '../../text/canonical';
import { labelIn, words, type Words } from '../../text/language';
import { valueAt } from '../../text/paths';
import { problemIf, type Path } from '../../text/problem';
import type { Rule } from '../finding';

const PEOPLE = /Пример-Жизнь|И\.О\. Фамилия|Example Life|N\. Surname/;
const UNNAMED = /^(Новый продукт|New product)( \d+)?$/;

/** Its figures alone, so that a part is known after it is renamed or translated. */
const figuresOf = (part: unknown): string =>
  canonical([part])
    .replace(/"(?:[^"\\]|\\.)*"/g, '')
    .match(/-?\d[\d.e-]*/g)
    ?.join() ?? '';

/** One or two equal figures are a coincidence. */
const LEAST_FIGURES = 3;

interface Part {
  path: Path;
  name: Words;
  value: unknown;
}

function partsOf(product: Product): Part[] {
  const loadings = [
    { path: [], loading: product.loading },
    ...product.programmes.map(({ loading }, index) => ({ path: ['programmes', index], loading })),
  ];
  const part = (path: Path, en: string, ru: string, value: unknown): Part => ({
    path,
    name: words(en, ru),
    value,
  });
  const { expenses, ...test } = product.profitTest ?? {};
  return [
    ...basesOf(product).flatMap(({ path, basis }) =>
      (basis?.risks ?? []).map((risk, place) =>
        part(
          [...path, 'risks', place, 'rates'],
          `The rates of “${riskName(risk)}”`,
          `Частоты риска «${riskName(risk)}»`,
          risk.rates,
        ),
      ),
    ),
    ...loadings.flatMap(({ path, loading: { expenses: itemised, referenceSum: _sum, ...shares } = {} }) => [
      part(
        [...path, 'loading', shares.shareByYear ? 'shareByYear' : 'share'],
        'The loading’s shares',
        'Доли нагрузки',
        shares,
      ),
      part([...path, 'loading', 'expenses'], 'The expenses', 'Расходы по статьям', itemised),
    ]),
    ...(product.riders ?? []).map((rider, place) =>
      part(
        ['riders', place, 'probability'],
        `The data of “${labelIn(riderName(rider), 'en')}”`,
        `Исходные данные риска «${labelIn(riderName(rider), 'ru')}»`,
        rider,
      ),
    ),
    part(
      ['adjustmentFactors'],
      'The adjustment factors',
      'Поправочные коэффициенты',
      product.adjustmentFactors,
    ),
    part(['profitTest'], 'The profit test’s assumptions', 'Допущения теста прибыльности', test),
    part(['profitTest', 'expenses'], 'The expected expenses', 'Ожидаемые расходы', expenses),
    part(['portfolio', 'groups'], 'The portfolio’s groups', 'Группы портфеля', product.portfolio?.groups),
  ];
}

let samples: { figures: Set<string>; texts: Set<unknown> } | undefined;

function knownSamples() {
  const templates = TEMPLATES.map(({ data }) => data as Product);
  const figures = [
    ...templates.flatMap(partsOf).map(({ value }) => value),
    STARTING_PORTFOLIO.groups,
    STARTING_RIDER,
  ].map(figuresOf);
  const texts = templates.flatMap(({ document, basis }) => [
    ...Object.values(document?.reasons ?? {}),
    ...(basis.risks ?? []).map(({ origin }) => origin),
  ]);
  return {
    figures: new Set(figures.filter((it) => it.split(',').length >= LEAST_FIGURES)),
    texts: new Set(texts.flatMap((it) => (typeof it === 'string' ? [it, templateText(it, 'en')] : []))),
  };
}

export const SAMPLE_RULE: Rule = {
  code: 'sample-data',
  severity: 'warning',
  title: words('Some inputs are those of a template', 'Часть исходных данных взята из шаблона'),
  ofProduct({ product }) {
    const { figures, texts } = (samples ??= knownSamples());
    const { company = '', approval, actuary, reasons = {} } = product.document ?? {};
    const isSample = ({ path, value }: Part) =>
      figures.has(figuresOf(value)) ||
      (path.includes('risks') && texts.has(valueAt(product, [...path.slice(0, -1), 'origin'])));
    const invented = (wrong: boolean, path: Path, en: string, ru: string) =>
      problemIf(
        wrong,
        path,
        words(
          `${en} is still the template’s sample. Replace it.`,
          `${ru}: в документе остался образец из шаблона. Замените его.`,
        ),
      );
    const reason = REASONS.find((it) => texts.has(reasons[it]));
    return [
      ...invented(UNNAMED.test(product.name), ['name'], 'The product’s name', 'Название продукта'),
      ...invented(PEOPLE.test(company), ['document', 'company'], 'The company', 'Страховщик'),
      ...invented(
        approval?.order === undefined && PEOPLE.test(approval?.name ?? ''),
        ['document', 'approval', 'name'],
        'The approver',
        'Руководитель',
      ),
      ...invented(PEOPLE.test(actuary?.name ?? ''), ['document', 'actuary', 'name'], 'The actuary', 'Актуарий'),
      ...invented(
        reason !== undefined,
        ['document', 'reasons', reason ?? ''],
        'A reason for the assumptions',
        'Обоснование допущений',
      ),
      ...partsOf(product)
        .filter(isSample)
        .map(({ path, name }) => ({
          path,
          message: words(
            `${name.en} are still a template’s invented sample, and would be filed as yours. Replace them.`,
            `${name.ru} остались из шаблона: они вымышлены, а будут выданы за данные страховщика. Замените их.`,
          ),
        })),
    ];
  },
};
