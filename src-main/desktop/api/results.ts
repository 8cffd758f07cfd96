import * as z from 'zod';
import { longText } from '../../product/fields';
import { policySchema } from '../../product/policy-schema';
import { checkShape } from '../../product/shape-problems';
import { LANGUAGES } from '../../text/language';
import type { Context } from '../context';
import { draft, method, priceable } from './method';

export const programmeRequest = z.object({
  form: draft,
  programme: z.int().min(0),
  language: z.enum(LANGUAGES),
});
export const policyRequest = programmeRequest.extend({ policy: draft });

export function forProgramme(
  context: Context,
  { form, programme, language }: z.infer<typeof programmeRequest>,
) {
  const input = priceable(context, form);
  return { ...input, programme: Math.min(programme, input.product.programmes.length - 1), language };
}

/** The policy is checked apart, so that its problems are placed at its own fields. */
export const forPolicy = (context: Context, request: z.infer<typeof policyRequest>) => ({
  ...forProgramme(context, request),
  policy: checkShape(policySchema, request.policy),
});

export const resultsApi = {
  formulas: method(programmeRequest, (context, request) =>
    context.lanes.preview.run('formulas', forProgramme(context, request)),
  ),

  quote: method(policyRequest.extend({ decimals: z.int().min(0).max(12) }), (context, request) =>
    context.lanes.preview.run('quote', { ...forPolicy(context, request), decimals: request.decimals }),
  ),
  sections: method(draft, (context, form) => context.lanes.review.run('sections', priceable(context, form))),
  typedText: method(z.object({ text: longText, language: z.enum(LANGUAGES) }), ({ lanes }, input) =>
    lanes.review.run('typedText', input),
  ),
  rates: method(draft, (context, form) => context.lanes.live.run('rates', priceable(context, form))),
};
