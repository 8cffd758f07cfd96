import { describe, expect, it } from 'vitest';
import { REQUIREMENT_ROWS } from '@main/product/requirement-text';
import { pricingOf, productWith, refusalOf } from '../support/products';
import { findingsOf } from '../support/review';

// With no interest the net single premium is the sum. So the gross premiums add up to 1.25 of it.
const product = (rows, rest = {}) =>
  productWith({
    basis: { interest: 0, mortality: { male: { firstAge: 0, qx: Array(121).fill(0) } } },
    loading: { share: 0.2 },
    programme: {
      benefits: [{ kind: 'death', amount: 2 }, { kind: 'survival' }],
      ages: { from: 30, to: 31 },
      terms: [5],
      frequencies: ['single', 1],
      surrender: { shareByYear: [0.5, 1] },
    },
    requirements: [{ name: 'Act', date: '2026-01-01', keyRate: 0.16, rows, ...rest }],
  });
const failing = (rows, rest?) =>
  findingsOf(product(rows, rest)).flatMap(({ code, cells }) => (code === 'requirement' ? cells[0] : []));
const ALL = [0, 1, 2, 3];

describe('a least amount', () => {
  it.each([
    [{ amount: 'death', multiple: 1.6 }, []],
    [{ amount: 'death', multiple: 1.61 }, ALL],
    [{ amount: 'death', multiple: 8, of: 'yearly' }, [0, 2]],
    [{ amount: 'survival', multiple: 0.8 }, []],
    [{ amount: 'survival', multiple: 0.81 }, ALL],
    [{ amount: 'surrender', multiple: 0.4 }, []],
    [{ amount: 'surrender', multiple: 0.8 }, ALL],
    [{ amount: 'surrender', multiple: 0.8, years: { from: 2 } }, []],
    [{ amount: 'survival', multiple: 1, ages: { from: 31 } }, [2, 3]],
    [{ amount: 'survival', multiple: 1, payment: 'instalments' }, [1, 3]],
    [{ amount: 'survival', multiple: 1, terms: { to: 4 } }, []],
    [{ amount: 'survival', multiple: 1, keyRate: { to: 0.15 } }, []],
  ])('%j fails in cells %j', (row, cells) => expect(failing([row])).toEqual(cells));

  it('spares what is exempt', () => {
    const rows = [{ amount: 'survival', multiple: 1 }];
    expect(failing(rows, { exempt: { programmes: ['p'] } })).toEqual([]);
    expect(failing(rows, { exempt: { premiumFrom: 1_000_000 } })).toEqual([1, 3]);
  });

  it('needs the key rate that its rows depend on', () => {
    const rows = [{ amount: 'death', multiple: 1, keyRate: { to: 0.1 } }];
    expect(refusalOf(() => pricingOf(product(rows, { keyRate: undefined })))).toContain(
      'requirements[0].keyRate',
    );
  });
});

describe('a pasted table', () => {
  const { read, line } = REQUIREMENT_ROWS;
  const row = {
    amount: 'death',
    ages: { from: 18, to: 30 },
    terms: { to: 5 },
    payment: 'single',
    keyRate: { from: 0.075 },
    multiple: 2.5,
  };

  it.each([
    'death; 18-30; to 5; single; from 7.5; -; 2.5',
    '\ufeffСмерть\t18–30\tдо 5 лет\tединовременно\tот 7,5 %\t\t250%\r\n',
    'Коэффициент;Выплата;Ключевая ставка;Возраст;Срок;Уплата\n2,5;смерть;7,5+;от 18 до 30;≤5;единовременно',
  ])('is read from %j', (text) => expect(read(text).map(({ item }) => item)).toEqual([row]));

  it.each(['en', 'ru'])('reads back what it writes in %s', (language) =>
    expect(read(line(row, language))[0].item).toEqual({ ...row, of: 'total' }),
  );

  it.each([
    ['illness; ; ; ; ; ; 1', 'amount'],
    ['death; young; ; ; ; ; 1', 'ages'],
    ['death; ; ; ; ; ; 1,000', 'multiple'],
    ['death; ; ; ; ; ; 1; ; extra', 'extra'],
  ])('names what is wrong in %j', (text, word) => expect(read(text)[0].fault.en).toContain(word));
});
