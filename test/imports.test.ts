import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..', 'src-main');

/** Imports of types count too: they tie two files together just as much for a reader. */
const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(({ fileName }) => ['.ts', '/index.ts'].map((ending) => join(dirname(file), fileName + ending)))
    .filter((path) => existsSync(path));

function circlesIn(files, importsOf) {
  const [circles, done] = [[], new Set()];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push(path.slice(path.indexOf(file)));
    else if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...path, file]);
    if (!path.includes(file)) done.add(file);
  };
  for (const file of files) visit(file, []);
  return circles;
}

test('a circle is found', () => {
  const imports = { a: ['b'], b: ['c', 'd'], c: [], d: ['b'] };
  expect(circlesIn(['a'], (file) => imports[file])).toEqual([['b', 'd']]);
});

test('no files of the main process import each other in a circle', () => {
  const files = readdirSync(ROOT, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(ROOT, name));
  expect(files.flatMap(importsOf).length).toBeGreaterThan(files.length);
  expect(
    circlesIn(files, importsOf).map((circle) => circle.map((file) => relative(ROOT, file)).join(' → ')),
  ).toEqual([]);
});
