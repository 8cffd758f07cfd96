import { interestInPayment } from '../../benefits/interest-notation';
import { itemAt, remembered } from '../../numeric/lists';
import type { Pricing, Tariff } from '../../pricing/tariff';
import { programmeName } from '../../product/names';
import { annuityBasisOf, productFor } from '../../product/own-terms';
import { canonical } from '../../text/canonical';
import { listed, words, type Language, type Words } from '../../text/language';

/** The pricing of some programmes alone, as a product whose basis and loading are theirs. They must share both. */
export function pricingOfSome({ product }: Pricing, tariffs: readonly Tariff[]): Pricing {
  const { programme, basis } = itemAt(tariffs, 0);
  const own = { ...productFor(product, programme), programmes: tariffs.map((it) => it.programme) };
  return { product: own, basis, tariffs: [...tariffs] };
}

/** The programmes that share a basis and a loading. Those that have the product's own come first. */
export function groupsOf(pricing: Pricing): Pricing[] {
  const groups = new Map<string, Tariff[]>([['', []]]);
  for (const tariff of pricing.tariffs) {
    const { programme, basis } = tariff;
    const own = programme.basis ?? programme.loading ?? basis.inPayment;
    const terms = [
      programme.basis,
      programme.loading,
      annuityBasisOf(programme),
      interestInPayment(basis, programme),
    ];
    remembered(groups, own ? canonical(terms) : '', () => []).push(tariff);
  }
  return [...groups.values()].filter(({ length }) => length > 0).map((it) => pricingOfSome(pricing, it));
}

/** After «по»: “the programme “A””, or “the programmes “A” and “B””. */
export function programmesPhrase({ tariffs }: Pick<Pricing, 'tariffs'>): Words {
  const names = (language: Language, open: string, close: string) =>
    listed(
      tariffs.map(({ programme }) => open + programmeName(programme) + close),
      language,
    );
  const several = tariffs.length > 1;
  return words(
    `the programme${several ? 's' : ''} ${names('en', '“', '”')}`,
    `${several ? 'программам' : 'программе'} ${names('ru', '«', '»')}`,
  );
}
