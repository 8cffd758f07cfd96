import { describe, expect, it } from 'vitest';
import { verifyPdf } from '@main/export/record/verify';
import { renderFiling } from '@main/files/filing-file';
import { composeFiling } from '@main/filing';
import { checkFiling } from '@main/filing/check';
import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { templateProduct, TEMPLATES } from '@main/product/templates';
import { layoutFaults } from '../support/page-layout';
import { pdfText } from '../support/pdf';
import { pricingOf } from '../support/products';

describe.each(TEMPLATES)('the template $id', ({ id }) => {
  it.each(['ru', 'en'])('has a clean filing in %s', async (language) => {
    const bytes = await renderFiling(templateProduct(id, language), BUNDLED_LIBRARY);
    const text = await pdfText(bytes);
    expect(await layoutFaults(bytes)).toEqual([]);
    expect(text).not.toMatch(/NaN|Infinity|undefined|\[object/);
    if (language === 'en') expect(text).not.toMatch(/[а-яё]/i);
    else expect((await verifyPdf(bytes)).differences).toEqual([]);
  });

  it('prints no formula that the check leaves out, apart from definitions of the basis', () => {
    const filing = composeFiling(pricingOf(templateProduct(id, 'ru')));
    const { formulas } = checkFiling(filing);
    const ofBasis = filing.programmes
      .flatMap(({ basis }) => [...basis.common.formulas.values()])
      .map(({ number }) => number);
    const unchecked = filing.document.blocks.filter(
      ({ kind, number }) => kind === 'equation' && !formulas.has(number) && !ofBasis.includes(number),
    );
    // Its table of exits starts from q, so the survivors serve only the appendix.
    expect(unchecked.map(({ symbol }) => symbol.key)).toEqual(id === 'credit-life' ? ['l lowerRight:x'] : []);
  });
});
