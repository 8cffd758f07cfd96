import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from '../bundle';
import { ROOT } from '../support';

/** A job bundled as the product is. Run from source, every closure would pay for a name that the loader gives it. */
export async function built<Module>(name: string): Promise<Module> {
  const folder = join(ROOT, 'dist', 'bench');
  await bundle(join(import.meta.dirname, `${name}.ts`), folder, `${name}.js`);
  return (await import(pathToFileURL(join(folder, `${name}.js`)).href)) as Module;
}
