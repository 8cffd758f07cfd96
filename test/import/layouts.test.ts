import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { MEN, misprintedTable, readAll, readOne, WOMEN } from '../support/tables';

const lines = (head, row, values = MEN) =>
  `${[head, ...values.map((value, age) => row(age, value))].join('\n')}\n`;
const grouped = (value, mark = ' ') => String(value).replace(/\B(?=(\d{3})+$)/g, mark);
const Q = MEN.slice(0, -1).map((alive, age) => Number((1 - MEN[age + 1] / alive).toFixed(5)));
const comma = (value) => String(value).replace('.', ',');
const windows1251 = (text) =>
  Buffer.from([...text].map((it) => (it > '\x7f' ? it.charCodeAt(0) - 0x350 : it.charCodeAt(0))));
const workbook = (sheets, bookType) => {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { bookType, type: 'buffer' });
};

describe('one column of survivors', () => {
  it.each([
    ['plain CSV', lines('age,lx', (age, lx) => `${age},${lx}`)],
    ['ages in the last column', lines('lx,age', (age, lx) => `${lx},${age}`)],
    ['exponents', lines('# x lx', (age, lx) => `${age.toExponential(6)} ${lx.toExponential(6)}`)],
    ['no header', lines('', (age, lx) => `${age},${lx}`)],
    ['quoted thousands', lines('"Age","Lx"', (age, lx) => `${age},"${grouped(lx, ',')}"`)],
    [
      'Windows-1251, a Cyrillic х, spaces in thousands',
      windows1251(lines('Таблица\r\n\r\nВозраст;lх', (age, lx) => `${age};${grouped(lx)}\r`)),
    ],
    [
      'UTF-16 with tabs',
      Buffer.from(
        `\ufeff${lines('x\tЧисло доживших', (age, lx) => `${age}\t${grouped(lx, '\u00a0')}`)}`,
        'utf16le',
      ),
    ],
    ['German points', lines('Alter;Überlebende', (age, lx) => `${age} Jahre;${grouped(lx, '.')}`)],
    [
      'aligned text',
      lines(
        '  x        lx        Lx',
        (age, lx) => `${String(age).padStart(3)}${grouped(lx).padStart(10)}${grouped(lx - 9).padStart(10)}`,
      ),
    ],
    [
      'a copy from a PDF',
      lines('Возраст lx dx', (age, lx) => `${age} ${grouped(lx)} ${grouped(lx - (MEN[age + 1] ?? 0))}`),
    ],
    ['ages in words', lines('Возраст lx', (age, lx) => `${age}${age === 100 ? ' лет и старше' : ''} ${lx}`)],
    [
      'age intervals',
      lines(
        'Age (years),Number surviving to age x',
        (age, lx) => `${age === 100 ? '100+' : `${age}–${age + 1}`},${lx}`,
      ),
    ],
    ['a row counter', lines('№;Возраст;lx', (age, lx) => `${age + 1};${age};${lx}`)],
    [
      'page breaks and a footnote',
      `${lines('age;lx', (age, lx) => `${age === 40 ? '\nPage 2\nage;lx\n' : ''}${age};${lx}`)}\n1) Source: census, 1989\n`,
    ],
    ['ages across', `Age,${MEN.map((_, age) => age)}\nlx,${MEN}\n`],
    [
      'the oldest first',
      `age,lx\n${MEN.map((lx, age) => `${age},${lx}`)
        .reverse()
        .join('\n')}\n`,
    ],
    ['a Markdown table', lines('| age | lx |\n|---|---|', (age, lx) => `| ${age} | ${lx} |`)],
    ['deaths that add up to the radix', lines('age,dx', (age, lx) => `${age},${lx - (MEN[age + 1] ?? 0)}`)],
    [
      'a web page',
      `<html><table><tr><td>age</td><td>lx</td></tr>${MEN.map((lx, age) => `<tr><td>${age}</td><td>${lx}</td></tr>`).join('')}</table></html>`,
    ],
    ...['xlsx', 'xls', 'ods'].map((type) => [
      type,
      workbook(
        {
          Notes: [['See over']],
          Data: [['Таблица'], [], ['Возраст', 'lx'], ...MEN.map((lx, age) => [age, lx])],
        },
        type,
      ),
    ]),
  ])('reads from %s', async (_, content) => {
    expect(await readOne(content)).toMatchObject({ firstAge: 0, lx: MEN, errors: [], warnings: [] });
  });
});

describe('probabilities', () => {
  it.each([
    ['fractions with decimal commas', lines('x;qx', (age, q) => `${age};${comma(q)}`, Q)],
    ['spaces and decimal commas', lines('x qx', (age, q) => `${age} ${comma(q)}`, Q)],
    ['per cent signs', lines('x;qx', (age, q) => `${age};${comma((q * 100).toFixed(3))}%`, Q)],
    ['per mille in the header', lines('x,1000 qx', (age, q) => `${age},${(q * 1000).toFixed(2)}`, Q)],
    [
      'a title’s unit',
      lines(
        'Вероятность смерти на 100 000 человек\nВозраст\tРоссия',
        (age, q) => `${age}\t${Math.round(q * 1e5)}`,
        Q,
      ),
    ],
    ['px', lines('x,px', (age, q) => `${age},${(1 - q).toFixed(5)}`, Q)],
    ['mx per million', lines('x,mx per million', (age, q) => `${age},${(2e6 * q) / (2 - q)}`, Q)],
    [
      'XTbML',
      `<XTbML><ContentClassification><ContentType>Population Mortality</ContentType></ContentClassification><Table><Values><Axis>${Q.map((q, age) => `<Y t="${age}">${q}</Y>`).join('')}</Axis></Values></Table></XTbML>`,
    ],
  ])('read from %s', async (_, content) => {
    const { qx, errors } = await readOne(content);
    expect(errors).toEqual([]);
    expect(qx).toEqual(Q.map((q) => expect.closeTo(q, 12)));
  });
});

describe('two sexes', () => {
  const block = (name, values) => lines(name, (age, lx) => `${age};${lx}`, values);
  it.each([
    [
      'side by side under spanning headers',
      lines(';Males;;Females;\nAge;lx;ex;lx;ex', (age, lx) => `${age};${lx};1,5;${WOMEN[age]};2,5`),
    ],
    [
      'side by side in aligned text',
      lines(
        '       Men        Women\nAge  lx  ex  lx  ex',
        (age, lx) => `${age}  ${lx}  1.5  ${WOMEN[age]}  2.5`,
      ),
    ],
    ['stacked', `Возраст;lx\n${block('мужчины', MEN)}\n${block('женщины', WOMEN)}`],
    ['interleaved', lines('age,sex,lx', (age, lx) => `${age},M,${lx}\n${age},F,${WOMEN[age]}`)],
    [
      'one after the other with a key',
      lines('sex,age,lx', (age, lx) => `male,${age},${lx}`) +
        lines('', (age, lx) => `female,${age},${lx}`, WOMEN),
    ],
    [
      'on separate sheets',
      workbook(
        { Мужчины: [['x', 'lx'], ...MEN.entries()], Женщины: [['x', 'lx'], ...WOMEN.entries()] },
        'xlsx',
      ),
    ],
    ['across', `lx\nПол;${MEN.map((_, age) => age).join(';')}\nм;${MEN.join(';')}\nж;${WOMEN.join(';')}\n`],
  ])('are told apart %s', async (_, content) => {
    expect(await readAll(content)).toMatchObject([
      { sex: 'male', lx: MEN },
      { sex: 'female', lx: WOMEN },
    ]);
  });

  it.each([
    ['tabs', '\t'],
    ['single spaces', ' '],
  ])('are unfolded from two blocks parted by %s', async (_, separator) => {
    const tables = await readAll(misprintedTable().replaceAll('\t', separator));
    expect(tables.map(({ lx }) => lx)).toEqual([MEN, WOMEN].map((lx) => lx.toSpliced(50, 0, 100000)));
  });
});

describe('what a file leaves open is asked', () => {
  const abridged = (head, value) =>
    `age,${head}\n${[0, 1, 5, 10, 15, 20, 25].map((age, row, ages) => `${age},${value(age, ages[row + 1] ?? 30)}`).join('\n')}\n`;
  it.each([
    ['unit', lines('age,qx', (age, q) => `${age},${(q * 1000).toFixed(2)}`, Q), { unit: 'per-mille' }],
    ['column', lines('age,Russia', (age, q) => `${age},${q}`, Q), { column: 'qx' }],
    ['column', lines('age,qx', (age, lx) => `${age},${lx}`), { column: 'lx' }],
    [
      'decimal',
      `age\tlx\n${MEN.slice(1, 60)
        .map((lx, row) => `${row + 1}\t${grouped(lx, ',')}`)
        .join('\n')}\n`,
      { decimal: 'point' },
    ],
    ['expand', abridged('lx', (age) => MEN[age]), { expand: 'uniform' }],
    [
      'column',
      abridged('qx', (age, next) => 1 - MEN[next] / MEN[age]),
      { column: 'nqx', expand: 'monotone-cubic' },
    ],
  ])('%s: %#', async (answer, content, answers) => {
    expect((await readOne(content)).question.answer).toBe(answer);
    const { lx, firstAge, errors } = await readOne(content, { answers });
    expect(errors).toEqual([]);
    expect(lx[20 - firstAge] / lx[5 - firstAge]).toBeCloseTo(MEN[20] / MEN[5], 4);
  });

  it('takes figures without ages once it is told the first', async () => {
    await expect(readOne(`${MEN.join('\n')}\n`)).rejects.toThrow(/^firstAge/);
    expect(await readOne(`lx\n${MEN.join('\n')}\n`, { search: { firstAge: 3 } })).toMatchObject({
      firstAge: 3,
      lx: MEN,
    });
  });
});

describe('select tables', () => {
  it('take their rates from survivors, with the ultimate column at its own ages', async () => {
    const { series, firstAge, lx } = await readOne(
      'x,l[x],l[x]+1,lx+2\n40,1000,990,970\n41,985,965,950\n42,960,940,900\n',
    );
    expect({ firstAge, lx }).toEqual({ firstAge: 42, lx: [970, 950, 900] });
    expect(series.select.qx[0]).toEqual([expect.closeTo(0.01, 12), expect.closeTo(20 / 990, 12)]);
  });

  it.each([
    ['0.OO21', /Age 41 .*0\.OO21/],
    ['', /Age 41 .*has no value/],
  ])('are refused for the cell "%s" among the select rates', async (cell, message) => {
    const content = `x,q[x],q[x]+1,qx+2\n40,0.001,0.002,0.003\n41,0.0011,${cell},0.0031\n42,0.0012,0.0022,0.0032\n`;
    expect((await readOne(content)).refused.en).toMatch(message);
  });

  it.each(['Age;Duration 0;Duration 1;Durations 2+', 'x;0;1;2+', 'Возраст;Год 1;Год 2;3 и более'])(
    'ask what the ages are under %s, and follow the answer',
    async (head) => {
      const content = `qx\n${head}\n40;0.001;0.002;0.003\n41;0.0011;0.0021;0.0031\n42;0.0012;0.0022;0.0032\n`;
      expect((await readOne(content)).question.answer).toBe('ages');
      const entry = await readOne(content, { answers: { ages: 'entry' } });
      expect([entry.firstAge, entry.qx[0], entry.series.select.qx[0]]).toEqual([42, 0.003, [0.001, 0.002]]);
      const attained = await readOne(content, { answers: { ages: 'attained' } });
      expect([attained.firstAge, attained.qx[0], attained.series.select.qx[0]]).toEqual([
        40,
        0.003,
        [0.001, 0.0021],
      ]);
    },
  );
});
