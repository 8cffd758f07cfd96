import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './scratch';

/** Reference cases and published tables that may not be copied into the project. Without them their tests are skipped. */
export const SHARED = join(ROOT, '..', 'shared');
export const hasShared = existsSync(join(SHARED, 'cases'));

export const sharedJson = (path: string, absent: unknown = []) =>
  hasShared ? JSON.parse(readFileSync(join(SHARED, path), 'utf8')) : absent;
