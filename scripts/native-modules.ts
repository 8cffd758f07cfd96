import { readdirSync } from 'node:fs';

/** A package holds the one SQLite that was shipped for its system. Only the stand-in may also have one compiled here. */
export function checkNativeModules(folder: string, system: string, standIn: boolean): void {
  const found = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.node'))
    .map((name) => name.replaceAll('\\', '/').replace(/.*\/better-sqlite3\//, ''));
  const wanted = [`prebuilds/${system}.node`];
  if (standIn && system === 'linux-x64') wanted.unshift('build/Release/better_sqlite3.node');
  if (found.sort().join() !== wanted.join())
    throw new Error(
      `A package for ${system} must hold ${wanted.join(', ')}, but holds ${found.join(', ') || 'no native module'}.`,
    );
}
