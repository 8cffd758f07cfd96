import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './support';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

const NOTICE = /^(licen[cs]e|copying|notice|ofl)/i;
const RULE = '='.repeat(72);

const manifestOf = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

/** The folder of the innermost package that holds a file; none for our own files. */
function packageOf(file: string): string[] {
  const [folder] = /node_modules\/(.*\/node_modules\/)?(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/')) ?? [];
  return folder ? [join(ROOT, folder)] : [];
}

function locate(name: string, from: string): string {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (from === dirname(from)) throw new Error(`${name} is not installed.`);
  return locate(name, dirname(from));
}

/** Our dependencies and theirs, which are shipped beside the bundle. */
function shippedPackages(): string[] {
  const folders = new Set([ROOT]);
  for (const folder of folders)
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) folders.add(locate(name, folder));
  return [...folders].slice(1);
}

function noticeOf(folder: string, { license, author }: Manifest): string {
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').replaceAll('\r', '').trim());
  if (texts.length > 0) return texts.join('\n\n');
  const readme = join(folder, 'README.md');
  const section = existsSync(readme)
    ? readFileSync(readme, 'utf8').split(/^#+ licen[cs]e\s*$/im)[1]
    : undefined;
  if (section?.includes('Copyright')) return section.replace(/^#[^]*/m, '').trim();
  if (!license) throw new Error(`${folder} states no licence, so it cannot be shipped.`);
  const by = typeof author === 'object' ? author.name : author;
  return `${by ? `By ${by}. ` : ''}Under the standard terms of ${license}; the package includes no text of its own.`;
}

/** The notices of the packages that the bundled files came from, and of those shipped whole. */
export function licences(bundledFiles: string[]): string {
  // Families of packages repeat one text, which is printed once under all their names.
  const titlesByNotice = new Map<string, Set<string>>();
  for (const folder of [...new Set([...bundledFiles.flatMap(packageOf), ...shippedPackages()])].sort()) {
    const manifest = manifestOf(folder);
    const notice = noticeOf(folder, manifest);
    const title = `${manifest.name} ${manifest.version}${manifest.license ? ` (${manifest.license})` : ''}`;
    titlesByNotice.set(notice, (titlesByNotice.get(notice) ?? new Set<string>()).add(title));
  }
  return [...titlesByNotice]
    .map(([notice, titles]) => [RULE, ...titles, RULE, '', notice, ''].join('\n'))
    .join('\n');
}
