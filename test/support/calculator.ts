import { calculate } from '@main/calculator';
import { questionSchema } from '@main/calculator/questions';
import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { checkShape } from '@main/product/shape-problems';

/** The calculator's answers by key, with its remarks in English. */
export function ask(topic, fields, language = 'en') {
  const question = checkShape(questionSchema, { topic, ...fields });
  const { answers, remarks } = calculate(question, BUNDLED_LIBRARY, language);
  return {
    ...Object.fromEntries(answers.map(({ key, value }) => [key, value])),
    remarks: remarks.map(({ en }) => en),
  };
}

export const paymentsOf = (pairs) => pairs.map(([time, amount]) => ({ time, amount }));
