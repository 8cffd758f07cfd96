import { utils, write } from '@e965/xlsx';
import { unzipSync, zipSync } from 'fflate';
import { describe, it } from 'vitest';
import { quoteReport } from '@main/justification/report';
import { examplePolicy } from '@main/pricing/example-policy';
import { pricePolicy } from '@main/pricing/quote';
import { rateTables } from '@main/pricing/rate-tables';
import { riderRates } from '@main/pricing/riders';
import { parseJson } from '@main/product/parse';
import { templateProduct, TEMPLATES } from '@main/product/templates';
import { expectAnswers, mutatedBytes, mutatedData, pick } from '../support/mutations';
import { pricingOf } from '../support/products';
import { seededRandom } from '../support/random';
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
