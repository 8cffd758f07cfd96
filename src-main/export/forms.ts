export const FORMS = ['pdf', 'docx', 'xlsx'] as const;
export type FilingForm = (typeof FORMS)[number];

export const FORM_NAMES: Record<FilingForm, string> = { pdf: 'PDF', docx: 'Word', xlsx: 'Excel' };

export const QUOTATION_FORMS = ['pdf', 'docx'] as const;
export type QuotationForm = (typeof QUOTATION_FORMS)[number];
