import { ELECTRON_PACKAGES, requirePackages } from './debian';
import { buildSqlite, chooseRuntime, lacksDisplay } from './runtime';
import { fail, run } from './support';

if (lacksDisplay) fail('There is no display to open the window on. Without one, try: npm run example');
requirePackages(ELECTRON_PACKAGES);
const { official, executable, args } = await chooseRuntime();
if (!official) buildSqlite();
run(executable, [...args, ...process.argv.slice(2)], { cwd: process.env['INIT_CWD'] ?? process.cwd() });
