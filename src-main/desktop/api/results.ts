import { writeWhole } from '../../files/disk';
import { chooseTarget } from '../dialogs';
import { draft, method, priceable } from './method';

export const resultsApi = {
  rates: method(draft, (context, form) => context.lanes.live.run('rates', priceable(context, form))),

  preview: method(draft, (context, form) => context.lanes.preview.run('filing', priceable(context, form))),

  exportFiling: method(draft, async (context, form) => {
    const input = priceable(context, form);
    const file = await chooseTarget(context, input.product.name, { name: 'PDF', extensions: ['pdf'] });
    if (file) writeWhole(file, await context.lanes.long.run('filing', input));
    return file;
  }),
};
