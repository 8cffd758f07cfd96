import type { Command } from 'commander';
import type { Pricing } from '../pricing/tariff';
import { BUNDLED_LIBRARY } from '../product/mortality-sources';
import { SEVERITY_NAMES } from '../product/names';
import { review } from '../review';
import { stands, type Finding, type Reviewed } from '../review/finding';
import { pathText, problemText } from '../text/problem';
import { language, openPricing, printJson, PRODUCT_ARGUMENT, say } from './session';

/** `thisYear` dates a product that has no date of its own. */
export const reviewedOf = (pricing: Pricing): Reviewed => ({
  product: pricing.product,
  pricing,
  library: BUNDLED_LIBRARY,
  thisYear: new Date().getFullYear(),
});

export const findingJson = ({ code, severity, path, message, accepted }: Finding) => ({
  code,
  severity,
  path: pathText(path),
  message: message[language],
  accepted,
});

const lineOf = (finding: Finding): string =>
  `${SEVERITY_NAMES[finding.severity][language]} ${finding.code}${finding.accepted ? say(' (accepted)', ' (принято)') : ''}: ${problemText(finding, language)}\n`;

/** For the commands that print their figures all the same. */
export const printErrors = (findings: readonly Finding[]): void =>
  findings.filter(stands).forEach((it) => process.stderr.write(lineOf(it)));

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description(
      say('review a product as a second actuary would', 'проверить продукт глазами второго актуария'),
    )
    .argument(...PRODUCT_ARGUMENT)
    .option('--json', say('print JSON', 'вывести JSON'))
    .action(async (file: string, { json }: { json?: true }) => {
      const pricing = await openPricing(file);
      const findings = review(reviewedOf(pricing));
      if (json) printJson({ findings: findings.map(findingJson) });
      else process.stdout.write(findings.map(lineOf).join('') || `${say('No findings.', 'Замечаний нет.')}\n`);
      if (findings.some(stands)) process.exitCode = 1;
    });
}
