import type { FilingForm, PaperForm } from '../../export/forms';
import {
  renderChangeNote,
  renderFiling,
  renderIssue,
  renderQuotation,
  type NamedProduct,
  type Purpose,
} from '../../files/filing-file';
import type { Priceable } from './job';
import { compare } from './review';
import type { PolicyRequest } from './views';

export const filing = ({ product, library, as, purpose }: Priceable & { as: FilingForm; purpose?: Purpose }) =>
  renderFiling(product, library, as, purpose);

export const issue = ({ product, library }: Priceable) => renderIssue(product, library);

export const quotation = ({ product, library, programme, policy, as }: PolicyRequest & { as: PaperForm }) =>
  renderQuotation(product, library, programme, policy, as);

export const changeNote = ({ as, ...sides }: Record<'before' | 'after', NamedProduct> & { as: PaperForm }) =>
  renderChangeNote(sides.before, sides.after, compare(sides), as);
