export const FORMS = ['pdf', 'docx', 'xlsx'] as const;
export type FilingForm = (typeof FORMS)[number];

export const FORM_NAMES = { pdf: 'PDF', docx: 'Word', xlsx: 'Excel', csv: 'CSV', json: 'Tarifnik' };

export const PAPER_FORMS = ['pdf', 'docx'] as const;
export type PaperForm = (typeof PAPER_FORMS)[number];

export const RATES_FORMS = ['xlsx', 'csv'] as const;
export type RatesForm = (typeof RATES_FORMS)[number];
