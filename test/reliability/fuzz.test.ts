import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { outcomeFor } from '@main/experience/study';
import { composeFiling } from '@main/filing';
import { checkFiling } from '@main/filing/check';
import { quoteReport } from '@main/justification/report';
import { examplePolicy } from '@main/pricing/example-policy';
import { comparisonOf } from '@main/pricing/movements';
import { pricePolicy } from '@main/pricing/quote';
import { rateTables } from '@main/pricing/rate-tables';
import { riderRates } from '@main/pricing/riders';
import { parseJson } from '@main/product/parse';
import { templateProduct, TEMPLATES } from '@main/product/templates';
import { csv, HEADS, ROWS as POLICY_ROWS, readRecords } from '../experience/support';
import { expectAnswers, mutatedBytes, mutatedData, pick, withFigureChanged } from '../support/mutations';
import { pricingOf } from '../support/products';
import { seededRandom } from '../support/random';
import { ROOT } from '../support/scratch';
import { MEN, readAll, WOMEN } from '../support/tables';

const deathRate = (age) => Number((1 - (MEN[age + 1] ?? 0) / MEN[age]).toFixed(5));
const ROWS = [
  ['age', 'lx male', 'qx male', 'lx female'],
  ...MEN.map((lx, age) => [age, lx, deathRate(age), WOMEN[age]]),
];
const joined = (separator, rows = ROWS) => rows.map((row) => row.join(separator)).join('\n');
const workbook = (bookType) =>
  write(utils.book_new(utils.aoa_to_sheet(ROWS), 'Table'), { bookType, type: 'buffer' });
const XTBML = `<XTbML><ContentClassification><TableName>Men</TableName></ContentClassification><Table><MetaData>
<ScalingFactor>0</ScalingFactor><AxisDef><AxisName>Age</AxisName></AxisDef></MetaData><Values><Axis>
${MEN.map((_, age) => `<Y t="${age}">${deathRate(age)}</Y>`).join('\n')}</Axis></Values></Table></XTbML>`;

const read = async (bytes) =>
  (await readAll(bytes)).map(({ lx, qx, firstAge, errors }) => errors?.length === 0 && { lx, qx, firstAge });

describe('a mutated table gives finite numbers or a message', () => {
  it.each([
    ['CSV', joined(',')],
    ['decimal commas', joined(';').replaceAll('.', ',')],
    ['spaces', joined('   ')],
    ['UTF-16', Buffer.from(`\ufeff${joined('\t')}`, 'utf16le')],
    [
      'ages across',
      joined(
        ',',
        [0, 1].map((column) => ROWS.map((row) => row[column])),
      ),
    ],
    [
      'an abridged table',
      joined(
        ',',
        ROWS.filter((_, row) => row < 3 || row % 5 === 1).map((row) => row.slice(0, 2)),
      ),
    ],
    ['XTbML', XTBML],
    ['xls', workbook('xls')],
    ['xlsx', workbook('xlsx')],
  ])('%s', (_, content) => {
    const random = seededRandom(1);
    return expectAnswers(30, () => read(mutatedBytes(random, content)));
  });

  it.each(['xlsx', 'ods'])('the XML inside %s', (type) => {
    const [random, parts] = [seededRandom(2), unzipSync(workbook(type))];
    const names = Object.keys(parts).filter((name) => /sheet1|content|workbook/.test(name));
    return expectAnswers(20, () => {
      const name = pick(random, names);
      return read(zipSync({ ...parts, [name]: mutatedBytes(random, parts[name]) }, { level: 0 }));
    });
  });
});

function figuresOf(bytes) {
  const pricing = pricingOf(parseJson(bytes));
  const tables = rateTables(pricing);
  return {
    rates: tables.map(({ net, gross }) => [...net, ...gross].filter((rate) => !Number.isNaN(rate))),
    riders: pricing.product.riders?.map(riderRates),
    quotes: pricing.tariffs.map((tariff) => {
      const policy = examplePolicy(
        tables.filter(({ programme }) => programme === tariff.index),
        1000,
      );
      return quoteReport(pricing.product, pricePolicy(tariff, policy), 'en');
    }),
  };
}

describe('a mutated product gives finite numbers or a message', () => {
  it.each(TEMPLATES.map(({ id }) => id))('%s', (id) => {
    const [random, template] = [seededRandom(3), templateProduct(id, 'en')];
    const product = {
      ...template,
      document: undefined,
      basis: {
        ...template.basis,
        mortality: {
          male: { table: 'russia-1989-male', factor: 1, ageShift: 0 },
          female: { law: 'makeham', A: 0.0002, B: 0.00003, alpha: 0.09 },
        },
      },
      programmes: template.programmes.map((it) => ({
        ...it,
        ages: it.status === 'payer' ? { from: 5, to: 6 } : { from: 30, to: 31 },
      })),
    };
    return expectAnswers(30, () =>
      figuresOf(
        random() < 0.2
          ? mutatedBytes(random, JSON.stringify(product))
          : Buffer.from(JSON.stringify(mutatedData(random, product))),
      ),
    );
  });
});

describe('the awkward layouts, mutated', () => {
  const folder = join(ROOT, 'test', 'fixtures', 'awkward');
  it.each(readdirSync(folder).filter((name) => /^(0[14589]|1[0457])-/.test(name)))('%s', (name) => {
    const [random, content] = [seededRandom(4), readFileSync(join(folder, name))];
    // Most changes to XML only break it, so half the runs change a figure alone.
    const mutated = () =>
      random() < 0.5 ? mutatedBytes(random, content) : withFigureChanged(random, String(content));
    return expectAnswers(10, () => read(mutated()));
  });
});

describe('mutated policies give finite numbers or a message', () => {
  const rows = [HEADS, ...POLICY_ROWS.slice(0, 200)];
  async function studied(bytes) {
    const { totals, facts } = await readRecords(bytes);
    const outcomes = totals.map((it) => outcomeFor(it, { lambda: 1000, extension: 'kannisto' }, facts));
    return { totals, tables: outcomes.map(({ made }) => made?.table) };
  }

  it('as text', () => {
    const random = seededRandom(5);
    return expectAnswers(30, () => studied(mutatedBytes(random, csv(rows))));
  });

  it('as a workbook, and the XML inside it', () => {
    const book = write(utils.book_new(utils.aoa_to_sheet(rows), 'Policies'), {
      type: 'buffer',
      bookSST: true,
      compression: true,
    });
    const [random, parts] = [seededRandom(6), unzipSync(book)];
    const names = Object.keys(parts).filter((name) => /sheet1|workbook|Strings/.test(name));
    return expectAnswers(40, () => {
      const name = pick(random, names);
      return studied(
        random() < 0.3
          ? mutatedBytes(random, book)
          : zipSync({ ...parts, [name]: mutatedBytes(random, parts[name]) }),
      );
    });
  });
});

it('a mutated study or extension gives a filing, a comparison, or a message', async () => {
  const { totals, facts } = await readRecords(csv([HEADS, ...POLICY_ROWS]));
  const standard = { name: 'Standard', firstAge: 0, qx: MEN.map((_, age) => deathRate(age)) };
  const [male, female] = [{ extension: 'standard', margin: 0.1, lambda: 1000 }, { method: 'credibility' }].map(
    (choices, place) => outcomeFor(totals[place], choices, { ...facts, standard }).made.table,
  );
  const unisex = { firstAge: 20, qx: standard.qx.slice(20, 70), extension: 'kannisto' };
  const blank = templateProduct('blank', 'en');
  const on = (mortality) => ({
    ...blank,
    basis: { ...blank.basis, mortality },
    programmes: [{ ...blank.programmes[0], ages: { from: 30, to: 31 } }],
  });
  const [random, before] = [seededRandom(7), pricingOf(on({ male, female, unisex }))];
  await expectAnswers(40, () => {
    const after = pricingOf(on(mutatedData(random, { male, female, unisex })));
    const filing = composeFiling(after);
    checkFiling(filing);
    const printed = filing.document.blocks.flatMap(({ rows = [], text = [] }) => [rows, text]);
    expect(JSON.stringify([printed, comparisonOf(before, after).changes])).not.toMatch(
      /NaN|Infinity|undefined/,
    );
    return {};
  });
});
