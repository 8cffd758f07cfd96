import { ipcMain } from 'electron';
import type * as z from 'zod';
import { checkShape } from '../../product/shape-problems';
import { explained, refuseIfTaken } from '../../store/workspace';
import { outcomeOf } from '../../text/outcome';
import { CALL_CHANNEL, ORIGIN } from '../channels';
import type { Context } from '../context';
import { applicationApi } from './application';
import { basesApi } from './bases';
import { documentsApi } from './documents';
import { experienceApi } from './experience';
import { filingsApi } from './filings';
import { historyApi } from './history';
import { importingApi } from './importing';
import { justificationApi } from './justification';
import type { Method } from './method';
import { productFilesApi } from './product-files';
import { productsApi } from './products';
import { resultsApi } from './results';
import { tablesApi } from './tables';
import { workspaceApi } from './workspace';

const api = {
  ...applicationApi,
  ...productsApi,
  ...productFilesApi,
  ...resultsApi,
  ...historyApi,
  ...basesApi,
  ...filingsApi,
  ...workspaceApi,
  ...documentsApi,
  ...justificationApi,
  ...tablesApi,
  ...importingApi,
  ...experienceApi,
};

export type MethodName = keyof typeof api;
export type InputOf<Name extends MethodName> = z.infer<(typeof api)[Name]['input']>;
export type ResultOf<Name extends MethodName> = Awaited<ReturnType<(typeof api)[Name]['handle']>>;

const methods: ReadonlyMap<unknown, Method> = new Map(Object.entries(api));

/** Answers the application's own page, and nobody else. */
export function serveApi(context: Context): void {
  ipcMain.handle(CALL_CHANNEL, ({ senderFrame }, name: unknown, input: unknown) => {
    const ours =
      senderFrame === context.window.webContents.mainFrame && senderFrame.url.startsWith(`${ORIGIN}/`);
    const called = methods.get(name);
    if (!ours || !called) throw new Error('Refused');
    return outcomeOf(async () => {
      try {
        refuseIfTaken(context.store);
        return await called.handle(context, checkShape(called.input, input));
      } catch (error) {
        throw explained(context.store.name, error);
      }
    });
  });
}
