import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { MEN, readAll, readOne, WOMEN } from '../support/tables';

const text = (...lines) => `${lines.flat().join('\n')}\n`;
const ages = (from, to, step = 1) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);
const rows = (row, list = ages(0, 100)) => list.map(row);
const grouped = (value) => String(value).replace(/\B(?=(\d{3})+$)/g, ' ');
const deaths = (lx, age) => lx[age] - (lx[age + 1] ?? 0);
const rate = (lx, age) => (deaths(lx, age) / lx[age]).toFixed(6);
const withDeaths = (lx, mark) => (age) => [age, grouped(lx[age]), grouped(deaths(lx, age))].join(mark);
const pairs = (list) => list.flatMap((age) => (age > 100 ? [] : [age, MEN[age]])).join('\t');
const bothSexes = (mark) => (age) =>
  [age, ...[MEN, WOMEN].flatMap((lx) => [rate(lx, age), lx[age], 1.5])].join(mark);
const WORDS = ['Death probability', 'Number of lives', 'Life expectancy'];
const xtbml = (type, meta, values) =>
  `<XTbML><ContentType>${type}</ContentType><Table>${meta}<Values><Axis>${values.map((value, row) => `<Y t="${40 + row}">${value}</Y>`).join('')}</Axis></Values></Table></XTbML>`;

describe('one men’s table', () => {
  it.each([
    [
      'column numbers on every page',
      text(
        ['Мужчины', 'Возраст;lx;dx', '1;2;3', ...rows(withDeaths(MEN, ';'), ages(0, 44))],
        [';;Продолжение', '1;2;3', ...rows(withDeaths(MEN, ';'), ages(45, 100))],
      ),
    ],
    [
      'a page number in a copy from a PDF',
      text(
        ['Мужчины', 'x lx dx', ...rows(withDeaths(MEN, ' '), ages(0, 39)), '17'],
        ['x lx dx', ...rows(withDeaths(MEN, ' '), ages(40, 100))],
      ),
    ],
    ['a title as wide as the table', text('Life table Males', 'x lx dx', rows(withDeaths(MEN, ' ')))],
    [
      'dot leaders',
      text(
        'Males',
        'Age lx',
        rows((age) => `${age}–${age + 1}. . . . . . ${MEN[age]}`),
      ),
    ],
    [
      'a cell to a line',
      text(
        'Мужчины',
        'Возраст',
        'lx',
        rows((age) => `${age}\n${MEN[age]}`),
      ),
    ],
    [
      'a footnote on an age',
      text(
        'Males',
        'age,lx',
        rows((age) => `${age || '0¹'},${MEN[age]}`),
      ),
    ],
    [
      'both ends of each age',
      text(
        'Males',
        'Age from,Age to,lx',
        rows((age) => `${age},${age + 1},${MEN[age]}`),
      ),
    ],
    [
      'keys left of two age columns',
      text(
        'Time,Sex,AgeGrp,AgeGrpStart,lx',
        rows((age) => `2020,Male,${age},${age},${MEN[age]}`),
      ),
    ],
    [
      'a margin of error',
      text(
        'Males',
        'Age,lx,qx,m.e.(qx)',
        rows((age) => `${age},${MEN[age]},${rate(MEN, age)},0.0001`),
      ),
    ],
    [
      'French headers',
      text(
        'Âge;Sexe masculin;',
        ';Survivants S(x);Quotient pour 100 000',
        rows((age) => `${age};${MEN[age]};${Math.round(rate(MEN, age) * 1e5)}`),
      ),
    ],
    [
      'five blocks, the last of one row',
      text(
        'Males',
        'x\tlx\t'.repeat(5),
        rows((age) => pairs(ages(age, 100, 25)), ages(0, 24)),
      ),
    ],
    [
      'blocks read along the lines',
      text(
        'Males',
        'x\tlx\t'.repeat(3),
        rows((age) => pairs(ages(age, age + 2)), ages(0, 100, 3)),
      ),
    ],
    [
      'tens down and units across',
      text(
        'Males lx',
        `Age,${ages(0, 9)}`,
        rows((age) => `${age},${MEN.slice(age, age + 10)}`, ages(0, 100, 10)),
      ),
    ],
    [
      'ages across in strips',
      text(
        'Males',
        rows(
          (age) => `Age,${ages(age, Math.min(100, age + 9))}\nlx,${MEN.slice(age, age + 10)}\n`,
          ages(0, 100, 10),
        ),
      ),
    ],
  ])('is read despite %s', async (_, content) => {
    expect(await readOne(content)).toMatchObject({ sex: 'male', firstAge: 0, lx: MEN, errors: [] });
  });
});

describe('two sexes', () => {
  const codes = ages(0, 100).sort((one, other) => (`Y${one}` < `Y${other}` ? -1 : 1));
  const sexes = Object.entries({ M: MEN, F: WOMEN });
  it.each([
    [
      'centred captions under lettered columns',
      text(
        'Возраст;lx;dx',
        'А;1;2',
        ';Мужчины',
        rows(withDeaths(MEN, ';')),
        ';Женщины',
        rows(withDeaths(WOMEN, ';')),
      ),
    ],
    [
      'labels in the middle of their groups',
      text(';;Men;;;Women;', 'Age;qx;lx;ex;qx;lx;ex', rows(bothSexes(';'))),
    ],
    [
      'a web page’s merged header',
      text('Exact age\tMale\tFemale', [...WORDS, ...WORDS].join('\t'), rows(bothSexes('\t'))),
    ],
    [
      'headers of several words from a PDF',
      text('Male Female', ['Exact age', ...WORDS, ...WORDS].join(' '), rows(bothSexes(' '))),
    ],
    [
      'joined words',
      text(
        'Age,lxMale,lxF',
        rows((age) => `${age},${MEN[age]},${WOMEN[age]}`),
      ),
    ],
    [
      'a cell merged down the side',
      text('Sex;Age;lx', ...sexes.map(([sex, lx]) => rows((age) => `${age ? '' : sex};${age};${lx[age]}`))),
    ],
    [
      'packed keys, flags and ages sorted as text',
      text(
        'indic,sex,age,geo\\time\t2022',
        ...['LIFEXP', 'SURVIVORS'].flatMap((name) =>
          sexes.map(([sex, lx]) => rows((age) => `${name},${sex},Y${age},MX\t${lx[age]} p`, codes)),
        ),
      ),
    ],
    [
      'a row for each value',
      text(
        'Age group,Sex,Element,UOM_ID,VALUE,DECIMALS',
        ...rows((age) =>
          sexes.flatMap(([sex, lx]) => [
            `${age} years,${sex},Survivors (lx),223,${lx[age]},0`,
            `${age} years,${sex},Life expectancy (ex),308,1.25,2`,
          ]),
        ),
      ),
    ],
  ])('are told apart with %s', async (_, content) => {
    expect(await readAll(content)).toMatchObject([
      { sex: 'male', lx: MEN, errors: [] },
      { sex: 'female', lx: WOMEN, errors: [] },
    ]);
  });
});

it('a title in the corner covers tables side by side', async () => {
  const content = text(
    'Males,,,,',
    'x,lx,,x,lx',
    rows((age) => `${age},${MEN[age]},,${age},${MEN[age]}`),
  );
  expect(await readAll(content)).toMatchObject([{ sex: 'male' }, { sex: 'male' }]);
});

describe('short tables', () => {
  it.each([
    ['thousands that only the header shows', 'x lx dx\n40 95 500 200\n41 95 300 190\n', { lx: [95500, 95300] }],
    ['survivors in XTbML', xtbml('Life Table', '', [9500, 9400, 9200]), { lx: [9500, 9400, 9200] }],
    [
      'a scaling factor',
      xtbml('Population Mortality', '<ScalingFactor>3</ScalingFactor>', [2, 2.5, 3]),
      { qx: [0.002, 0.0025, 0.003] },
    ],
    ['an escaped first age', 'Age,lx\n&lt;1 year,1000\n1 year,990\n2 years,985\n', { lx: [1000, 990, 985] }],
    [
      '“Total” in a title',
      'Life tables (period 1x1), Total\nAge  lx\n0  1000\n1  990\n2  985\n',
      { sex: 'unisex' },
    ],
  ])('are read with %s', async (_, content, expected) => {
    expect(await readOne(content)).toMatchObject({ ...expected, errors: [] });
  });

  it('take select rates by attained age along the diagonal', async () => {
    const { series, firstAge, qx } = await readOne(
      'x,q[x],q[x-1]+1,qx\n40,0.001,,0.003\n41,0.0011,0.0021,0.0031\n42,,0.0022,0.0032\n',
    );
    expect({ firstAge, qx }).toEqual({ firstAge: 40, qx: [0.003, 0.0031, 0.0032] });
    expect(series.select).toEqual({
      firstAge: 40,
      qx: [
        [0.001, 0.0021],
        [0.0011, 0.0022],
      ],
    });
  });
});

describe('a per cent format under a per cent header', () => {
  const workbook = (bookType, format) => {
    const cells = [0.002, 0.0025, 0.003].map((share, row) => [40 + row, { t: 'n', v: share, z: format }]);
    return write(utils.book_new(utils.aoa_to_sheet([['Age', 'qx, %'], ...cells])), {
      bookType,
      type: 'buffer',
    });
  };
  const openDocument = () => {
    const parts = unzipSync(workbook('ods', 'General'));
    const content = strFromU8(parts['content.xml']).replace(/<table:table-cell [^>]*value="0\.[^>]*>/g, (tag) =>
      tag.replace('"float"', '"percentage"'),
    );
    return zipSync({ ...parts, 'content.xml': strToU8(content) });
  };
  it.each([
    ['xlsx', workbook('xlsx', '0.00%')],
    ['xls', workbook('xls', '0.00%')],
    ['ods', openDocument()],
  ])('is applied once in %s', async (_, content) => {
    expect((await readOne(content)).qx).toEqual([0.002, 0.0025, 0.003].map((q) => expect.closeTo(q, 12)));
  });
});

describe('no row is lost in silence', () => {
  const table = (list) =>
    text(
      'age,qx',
      rows((age) => `${age},0.0105`, list),
    );
  it.each([
    ['a stray age 0', table([...ages(0, 49), 0, ...ages(50, 70)]), /Age 0 is repeated/],
    ['a slip near the end', table([...ages(0, 68), 6, 70]), /Age 69 is missing/],
    ['a slip in the last age', table([...ages(0, 69), 7]), /Age 7 is repeated/],
    ['a slip in the first age', table([30, ...ages(21, 40)]), /Age 30 is repeated/],
    ['a cut in a number', `${table(ages(0, 59))}60,0.0`, /cut off/],
    ['a cut after an age', `${table(ages(0, 59))}60,`, /cut off/],
    ['a cut in an age', `${table(ages(0, 59))}6`, /cut off/],
  ])('%s is an error', async (_, content, message) => {
    expect((await readOne(content)).errors.join()).toMatch(message);
  });
});
