import * as z from 'zod';
import { questionSchema } from '../../calculator/questions';
import { goalSchema } from '../../product/goal-schema';
import { checkShape } from '../../product/shape-problems';
import { tablesNamedIn } from '../../store/tables';
import { LANGUAGES } from '../../text/language';
import { draft, method } from './method';
import { forPolicy, forProgramme, policyRequest, programmeRequest } from './results';

const partRequest = policyRequest.extend({
  part: z.enum(['reserves', 'projection', 'profit', 'sensitivity']),
  at: z.number().min(0).optional(),
});

export const justificationApi = {
  justification: method(partRequest, (context, request) =>
    context.lanes.preview.run('justification', {
      ...forPolicy(context, request),
      part: request.part,
      at: request.at,
    }),
  ),

  solve: method(policyRequest.extend({ goal: draft }), (context, request) =>
    context.lanes.preview.run('solve', {
      ...forPolicy(context, request),
      goal: checkShape(goalSchema, request.goal),
    }),
  ),

  margins: method(programmeRequest, (context, request) =>
    context.lanes.preview.run('margins', forProgramme(context, request)),
  ),

  portfolio: method(programmeRequest, (context, request) =>
    context.lanes.preview.run('portfolio', forProgramme(context, request)),
  ),

  calculate: method(
    z.object({ question: draft, language: z.enum(LANGUAGES) }),
    ({ store, lanes }, { question, language }) =>
      lanes.preview.run('calculate', {
        question: checkShape(questionSchema, question),
        library: tablesNamedIn(store, question),
        language,
      }),
  ),
};
