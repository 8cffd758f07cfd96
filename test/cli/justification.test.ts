import { afterAll, describe, expect, it } from 'vitest';
import { commandIn } from '../support/command';
import { expectClose, productWith } from '../support/products';
import { removeScratchFolders } from '../support/scratch';

// Without interest, two premiums of 1000 / 1.8 buy this endowment.
const { run } = commandIn({
  'mix.csv': 'sex,age,term,frequency,weight\nm,40,2,1,1\n',
  'p.json': productWith({
    basis: { interest: 0, mortality: { male: { firstAge: 40, qx: [0.2, 0.5, 1] } } },
    programme: { benefits: [{ kind: 'death' }, { kind: 'survival' }], surrender: { shareByYear: [0.9] } },
    loading: { share: 0.2, structure: { profit: 0.2 } },
    profitTest: { earnedInterest: 0, requiredReturn: 0 },
  }),
});
const QUOTE = 'quote p.json --programme p --life male:40 --term 2 --frequency 1 --sum 1000';
const NET = 1000 / 1.8;

afterAll(removeScratchFolders);

describe('solving and quoting on the command line', () => {
  const SOLVE = QUOTE.replace('quote', 'solve');

  it('finds a loading, and writes a product that has that premium', () => {
    const { value } = JSON.parse(
      run(`${SOLVE} --for loading --premium 1111.11111111 -o solved.json --json`).stdout,
    );
    expect(value).toBeCloseTo(0.5, 9);
    expectClose(JSON.parse(run(`${QUOTE.replace('p.json', 'solved.json')} --json`).stdout).gross, 2 * NET);
  });

  it('reads a mix from a file', () => {
    expect(run('solve p.json --programme p --for sum --premium 1250 --mix mix.csv').stdout).toBe(
      'Sum insured: 1,800.\n',
    );
  });

  it('exits with 1 where there is no solution, and with 2 on half a question', () => {
    expect(run(`${SOLVE} --for loading --premium 1`)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/no solution/),
    });
    expect(run(`${SOLVE} --for loading`).status).toBe(2);
    expect(run(`${SOLVE} --for loading --margin 10% --table`).status).toBe(2);
    expect(run(`${SOLVE} --for loading --margin 10`).status).toBe(2);
  });

  it('quotes by dates, and warns of a term that was not filed', () => {
    const byDate = `${QUOTE.replace('male:40', 'male:17.05.1986')} --start 2027-05-16`;
    expect(JSON.parse(run(`${byDate} --json`).stdout)).toMatchObject({
      ages: [40],
      warnings: [expect.stringMatching(/term/)],
    });
    expect(run(byDate)).toMatchObject({ status: 0, stderr: expect.stringMatching(/^Warning: The term/) });
    expect(run(`${QUOTE} --adjust Health=2`).stderr).toMatch(/--adjust: The product files no factor/);
  });
});

describe('the justification on the command line', () => {
  it('quotes reserves, surrender values and profit', () => {
    const { reserves, profit } = JSON.parse(run(`${QUOTE} --json`).stdout);
    [0, 1000 - NET, 1000].forEach((net, year) => expectClose(reserves[year].net, net));
    expectClose(reserves[1].surrender, 0.9 * (1000 - NET));
    expectClose(profit.npv, 250);
    expectClose(profit.margin, 0.2);
    expect(profit.irr).toBeNull();
  });

  it('values the reserve between anniversaries, and only within the term', () => {
    // Those alive at half a year, 0.9 of all, pay the second premium with probability 0.8 / 0.9.
    expectClose(JSON.parse(run(`${QUOTE} --at 0.5 --json`).stdout).reserveAt.net, 1000 - (NET * 8) / 9);
    expect(run(`${QUOTE} --at 0.5`).stdout).toMatch(/Net reserve at 0\.5 +506\.1728/);
    expect(run(`${QUOTE} --at 2.5`)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/--at.*cannot be in force/),
    });
    expect(run(`${QUOTE} --at soon`).status).toBe(2);
  });

  it('answers side questions as JSON or text', () => {
    const flow = 'payments.0.time=0 payments.0.amount=-100 payments.1.time=2 payments.1.amount=121';
    const answers = JSON.parse(run(`calculate payments interest=0 ${flow} --json`).stdout);
    expectClose(answers.presentValue, 21);
    expectClose(answers.yield, 0.1);
    expect(run('calculate interest rate=0.25 --language ru').stdout).toMatch(/Учетная ставка +0,2/);
  });

  it('tells a bad question from a bad call', () => {
    expect(run('calculate interest rate=0.1 perYaer=4')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/perYaer.*perYear/),
    });
    expect(run('calculate interest 0.1').status).toBe(2);
    expect(run('calculate weather rate=0.1').status).toBe(2);
  });
});
