import { register } from 'node:module';

// The build turns migrations into text; the benchmark runs from the source and must do the same.
const hook = `
import { readFileSync } from 'node:fs';
export const load = (url, context, next) =>
  url.endsWith('.sql')
    ? { format: 'module', shortCircuit: true, source: 'export default ' + JSON.stringify(readFileSync(new URL(url), 'utf8')) }
    : next(url, context);`;

register(`data:text/javascript,${encodeURIComponent(hook)}`);
