import type { Command } from 'commander';
import { PAPER_FORMS, type PaperForm } from '../export/forms';
import { writeWhole } from '../files/disk';
import { quoteReport } from '../justification/report';
import { offerOf } from '../pricing/offer';
import { tariffNamed } from '../pricing/quote';
import { BUNDLED_LIBRARY } from '../product/mortality-sources';
import type { PolicyForm } from '../product/policy-schema';
import { reviewOfPolicy } from '../review';
import { parseTypedNumber } from '../text/numbers';
import { findingJson, printErrors, reviewedOf } from './check';
import { addPolicyOptions, policyForm, positiveAmount, type PolicyOptions } from './policy-options';
import { printQuote } from './quote-text';
import {
  atFlags,
  badArgument,
  language,
  openPricing,
  outputOf,
  printJson,
  PRODUCT_ARGUMENT,
  say,
} from './session';

interface QuoteOptions extends PolicyOptions {
  adjust?: PolicyForm['adjustments'];
  output?: { file: string; form: PaperForm };
  at?: number;
  json?: true;
}

function moment(text: string): number {
  const time = parseTypedNumber(text);
  if (time !== undefined && time >= 0) return time;
  throw badArgument(
    'Expected years since issue, such as 2.5.',
    'Ожидается число лет с начала страхования, например 2.5.',
  );
}

function addFactor(text: string, factors: PolicyForm['adjustments'] = []): PolicyForm['adjustments'] {
  const [, name, value = ''] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  const factor = parseTypedNumber(value);
  if (name && factor !== undefined) return [...factors, { name: name.trim(), factor }];
  throw badArgument(
    'Expected NAME=FACTOR, such as Occupation=1.5.',
    'Ожидается НАЗВАНИЕ=ЗНАЧЕНИЕ, например Профессия=1.5.',
  );
}

async function quote(file: string, options: QuoteOptions): Promise<void> {
  const { programme, adjust: adjustments, output, at, json } = options;
  const [pricing, form] = [await openPricing(file), { ...policyForm(options), adjustments }];
  const offer = atFlags(() => offerOf(pricing.product, tariffNamed(pricing, programme), form));
  const report = atFlags(() => quoteReport(pricing.product, offer.priced, language, at, offer));
  if (output) {
    const { renderQuotation } = await import('../files/filing-file');
    writeWhole(
      output.file,
      await renderQuotation(pricing.product, BUNDLED_LIBRARY, offer.priced.tariff.index, form, output.form),
    );
  }
  const findings = reviewOfPolicy(reviewedOf(pricing), offer.priced);
  printErrors(findings);
  if (json) return printJson({ ...report, findings: findings.map(findingJson) });
  for (const warning of report.warnings) process.stderr.write(`${say('Warning', 'Внимание')}: ${warning}\n`);
  if (!output) printQuote(report, offer.priced);
}

export function addQuoteCommand(program: Command): void {
  const command = program
    .command('quote')
    .description(say('price one policy', 'рассчитать один договор'))
    .argument(...PRODUCT_ARGUMENT);
  addPolicyOptions(command, true)
    .option('--sum <amount>', say('the sum insured', 'страховая сумма'), positiveAmount, 1)
    .option(
      '--adjust <name=factor>',
      say('a filed adjustment factor; repeat for several', 'поправочный коэффициент; для нескольких повторите'),
      addFactor,
    )
    .option(
      '-o, --output <file>',
      say(
        'write a one-page quotation: .pdf or .docx',
        'записать предложение на одной странице: .pdf или .docx',
      ),
      outputOf(PAPER_FORMS),
    )
    .option(
      '--at <years>',
      say(
        'also value the reserves at this time, such as 2.5',
        'рассчитать резервы и на этот момент, например 2.5',
      ),
      moment,
    )
    .option('--json', say('print unrounded JSON', 'вывести JSON без округления'))
    .action(quote);
}
