import type { TableLibrary } from '../product/mortality-sources';
import type { Language } from '../text/language';
import { convertRate, valueAnnuity, valuePayments } from './interest';
import { askLife, askSurvival } from './lives';
import type { Question } from './questions';
import { Sheet } from './sheet';

function fill(sheet: Sheet, question: Question, library: TableLibrary): void {
  switch (question.topic) {
    case 'interest':
      return convertRate(sheet, question);
    case 'annuity':
      return valueAnnuity(sheet, question);
    case 'payments':
      return valuePayments(sheet, question);
    case 'survival':
      return askSurvival(sheet, question, library);
    case 'life':
      return askLife(sheet, question, library);
  }
}

/** The answers to a side question, and the formulas that gave them. */
export function calculate(question: Question, library: TableLibrary, language: Language) {
  const sheet = new Sheet(language);
  sheet.writer.scoped(() => fill(sheet, question, library), sheet.scope);
  return { answers: sheet.answers, remarks: sheet.remarks, blocks: sheet.writer.blocks };
}
