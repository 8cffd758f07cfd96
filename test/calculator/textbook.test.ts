import { describe } from 'vitest';
import { hasShared } from '../support/shared';
import { testExamples } from '../support/textbook';
import { INTEREST_EXAMPLES } from './interest-examples';
import { LIFE_EXAMPLES } from './life-examples';

describe.skipIf(!hasShared)('textbook examples: interest', () => testExamples(INTEREST_EXAMPLES));
describe.skipIf(!hasShared)('textbook examples: lives', () => testExamples(LIFE_EXAMPLES));
