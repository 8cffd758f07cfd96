import * as z from 'zod';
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

  quote: method(policyRequest, (context, request) =>
    context.lanes.preview.run('quote', forPolicy(context, request)),
  ),

  rates: method(draft, (context, form) => context.lanes.live.run('rates', priceable(context, form))),
};
