// A filing is written from, and its PDF carries, only the part of a product that its printed figures need.

import { inBoth, listed, words, type Words } from '../text/language';
import type { Loading } from './loading-schema';
import type { RiskEntry } from './risk-schema';
import { usesRisk } from './risk-use';
import type { Product, Programme } from './schema';
import type { SectionName } from './section-names';
import { isPrinted } from './sections';
import { studiesOf, withoutStudies } from './studies';

const kept = <T>(needed: unknown, value: T): T | undefined => (needed ? value : undefined);

/** The product without whatever belongs only to sections that are switched off. */
export function disclosed(whole: Product): Product {
  const { $schema: _path, ...product } = whole;
  const printed = (section: SectionName) => isPrinted(whole, section);
  const { document, basis, programmes } = product;
  const test = kept(printed('profit'), product.profitTest);
  const checksSurrender =
    printed('requirements') &&
    product.requirements?.some(({ rows }) => rows.some((it) => it.amount === 'surrender'));

  const structureOf = <Part extends Pick<Loading, 'structure'>>(part: Part): Part => {
    const { profit } = part.structure ?? {};
    return {
      ...part,
      structure: printed('structure') ? part.structure : kept(test && !test.expenses && profit, { profit }),
    };
  };
  const loadingOf = (loading: Loading | undefined) =>
    loading && { ...structureOf(loading), variants: loading.variants?.map(structureOf) };
  const risksOf = (risks: RiskEntry[] | undefined, users: readonly Programme[]) =>
    risks?.filter(({ id }) => users.some((it) => usesRisk(it, id)));

  const part: Product = {
    ...product,
    basis: {
      ...basis,
      risks: risksOf(
        basis.risks,
        programmes.filter((it) => !it.basis?.risks),
      ),
    },
    loading: kept(
      programmes.some((it) => !it.loading),
      loadingOf(product.loading),
    ),
    programmes: programmes.map((it) => ({
      ...it,
      basis: it.basis && { ...it.basis, risks: risksOf(it.basis.risks, [it]) },
      loading: loadingOf(it.loading),
      surrender: kept(
        printed('reserves') || printed('surrender') || checksSurrender || test?.lapses,
        it.surrender,
      ),
      mix: kept(test?.useMix, it.mix),
    })),
    riders: kept(printed('riders'), product.riders),
    adjustmentFactors: kept(printed('factors'), product.adjustmentFactors),
    adjustmentCap: kept(printed('factors'), product.adjustmentCap),
    reserveBasis: kept(
      printed('reserves') || (test && test.reserveInterest === undefined),
      product.reserveBasis,
    ),
    profitTest: test,
    sensitivity: kept(printed('sensitivity'), product.sensitivity),
    portfolio: kept(printed('portfolio'), product.portfolio),
    requirements: kept(printed('requirements'), product.requirements),
    document: document && {
      ...document,
      standards: kept(printed('provisions'), document.standards),
      paragraphs: document.paragraphs?.filter(({ section }) => printed(section)),
      actuary: kept(printed('signature'), document.actuary),
      reasons: kept(printed('assumptions'), document.reasons),
      comparison: kept(printed('assumptions'), document.comparison),
    },
  };
  const plain = JSON.parse(JSON.stringify(part)) as Product;
  return printed('experience') ? plain : withoutStudies(plain);
}

const PRIVATE_PARTS = [
  ['profitTest', words('the profit test', 'тест прибыльности')],
  ['sensitivity', words('sensitivity', 'анализ чувствительности')],
  ['reserveBasis', words('the reserve basis', 'резервный базис')],
  ['portfolio', words('the portfolio', 'портфель')],
  ['riders', words('the riders', 'дополнительные риски')],
  ['adjustmentFactors', words('the adjustment factors', 'поправочные коэффициенты')],
  ['requirements', words('the requirements', 'требования к выплатам')],
] as const;

/** What a file of this form holds besides its pages, for the user who is about to send it. */
export function contentsOf(whole: Product, form: 'pdf' | 'docx' | 'xlsx'): Words {
  if (form === 'docx') return words('The file holds only its pages.', 'В файле нет ничего, кроме его страниц.');
  const part = disclosed(whole);
  const inForm = PRIVATE_PARTS.filter(
    ([key]) => whole[key] && (form === 'pdf' || key === 'profitTest' || key === 'riders'),
  );
  const names = (carried: boolean) =>
    inForm.filter(([key]) => (part[key] !== undefined) === carried).map(([, name]) => name);
  const opening =
    form === 'pdf'
      ? words('For recalculation, the file carries', 'Для пересчета в файл вложены')
      : words('The workbook holds', 'В книге приведены');
  const always = [
    words('the basis with its tables', 'базис с таблицами'),
    words('the loading', 'нагрузка'),
    words('the programmes with all their rates', 'программы со всеми ставками'),
    ...(form === 'pdf' && studiesOf(part).length > 0
      ? [words('the experience study’s totals by age', 'собственная статистика по возрастам')]
      : []),
  ];
  return inBoth((language) => {
    const list = (items: Words[]) =>
      listed(
        items.map((it) => it[language]),
        language,
      );
    const left =
      names(false).length > 0 ? ` ${words('Left out', 'Не включены')[language]}: ${list(names(false))}.` : '';
    return `${opening[language]} ${list([...always, ...names(true)])}.${left}`;
  });
}
