import { issueName } from '@main/product/names';
import type { Issue } from '@main/store/issues';
import type { ProductSummary } from '@main/store/products';
import { say } from '../shared/environment.svelte';
import { asMoment } from '../shared/format';
import type { Side } from './ComparisonDialog.svelte';

export const issueSide = (issue: Issue): [Side, string] => [
  { kind: 'issue', id: issue.id },
  `${say(issueName(issue))} · ${asMoment(issue.issuedAt)}`,
];

export const productSides = (products: readonly ProductSummary[] = []): [Side, string][] =>
  products.filter(({ binned }) => !binned).map(({ id, name }) => [{ kind: 'product', id }, name]);
