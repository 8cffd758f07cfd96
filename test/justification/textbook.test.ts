import { describe, expect, it } from 'vitest';
import { INTEREST_EXAMPLES } from '../calculator/interest-examples';
import { LIFE_EXAMPLES } from '../calculator/life-examples';
import { hasShared } from '../support/shared';
import { EXAMPLES, testExamples } from '../support/textbook';
import { POLICY_EXAMPLES } from './policy-examples';
import { RISK_EXAMPLES } from './risk-examples';

const LEFT_OUT = {
  '1.7-part-period-pay': 'an exercise on wages, at 300% a month',
  '4.1-curtate': 'only rounds a number down',
  '5.3-select-l': 'select survivors are not built backwards; pricing uses the select rates',
  '7.8-ex4e-increasing': 'benefits rise once a year, not continuously',
  '10.1-cashflow-rounded': 'the projection uses the computed premium, not a given one',
  '10.2-assets-rounded': 'the projection uses the computed premium, not a given one',
  '10.3-assets-half-year': 'claims earn compound interest, not half a year of simple interest',
  '11.6-ex4-random-benefit': 'benefits and premiums that are paid only by chance',
};

describe.skipIf(!hasShared)('textbook examples: risk', () => testExamples(RISK_EXAMPLES));
describe.skipIf(!hasShared)('textbook examples: policies', () => testExamples(POLICY_EXAMPLES));

it.skipIf(!hasShared)('either tests each textbook example or says why not', () => {
  const listed = [INTEREST_EXAMPLES, LIFE_EXAMPLES, RISK_EXAMPLES, POLICY_EXAMPLES, LEFT_OUT].flatMap(
    Object.keys,
  );
  expect(listed.toSorted()).toEqual(EXAMPLES.map(({ id }) => id).toSorted());
});
