import { dialog } from 'electron';
import { namedFiles } from '../../files/product-file';
import { addProduct } from '../../store/products';
import { withKnownTables } from '../../store/tables';
import { words } from '../../text/language';
import { languageOf, type Context } from '../context';
import { chooseSource, exportAs } from '../dialogs';
import { draft, method, nothing, standalone } from './method';

/** A product from a stranger must not pull in a file that the user does not know of. */
async function mayRead({ window, settings }: Context, files: readonly string[]): Promise<boolean> {
  const say = (en: string, ru: string) => words(en, ru)[languageOf(settings)];
  const { response } = await dialog.showMessageBox(window, {
    type: 'question',
    message: say(
      'This product takes its tables from other files. Read them?',
      'Продукт берет таблицы из других файлов. Прочитать их?',
    ),
    detail: [...new Set(files)].join('\n'),
    buttons: [say('Cancel', 'Отмена'), say('Read', 'Прочитать')],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}

export const productFilesApi = {
  /** A product file, or the product inside a PDF that Tarifnik wrote. */
  openProductFile: method(nothing, async (context) => {
    const file = await chooseSource(context, [{ name: 'Tarifnik (JSON, PDF)', extensions: ['json', 'pdf'] }]);
    if (!file) return undefined;
    const product = await context.lanes.long.run('readProduct', file);
    const named = namedFiles(product, file).map((it) => it.file);
    if (named.length > 0 && !(await mayRead(context, named))) return undefined;
    return addProduct(
      context.store,
      withKnownTables(context.store, await context.lanes.long.run('readNamedFiles', { product, file })),
    );
  }),

  exportProduct: method(draft, (context, form) => {
    const product = standalone(context, form);
    return exportAs(context, 'json', [product.name], () => `${JSON.stringify(product, null, 2)}\n`);
  }),
};
