import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, EXAMPLE_PRODUCT, ROOT, run } from './support';

const folder = join(ROOT, 'out');
const file = join(folder, 'example.pdf');
mkdirSync(folder, { recursive: true });
run(process.execPath, [CLI, 'filing', EXAMPLE_PRODUCT, '-o', file]);
console.log(`The example filing is at ${file}`);
