import type { Search } from '../import/finding';
import type { Answers } from '../import/reading/answers';
import type { ExtensionLaw } from '../mortality/laws';
import type { Repair } from '../mortality/repairs';

export interface TableOptions extends Answers, Search {
  series?: string;
  repair?: Repair[];
  scale?: true;
  extension?: ExtensionLaw;
  output?: string;
  interest?: number;
  json?: true;
}
