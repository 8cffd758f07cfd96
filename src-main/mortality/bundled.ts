import russiaFemale from '../../resources/tables/russia-1989-female.json';
import russiaMale from '../../resources/tables/russia-1989-male.json';
import sult from '../../resources/tables/sult.json';
import textbook from '../../resources/tables/textbook.json';
import type { MortalityTable, Sex } from './table';

export const BUNDLED_TABLES: ReadonlyMap<string, { sex: Sex; table: MortalityTable }> = new Map([
  ['russia-1989-male', { sex: 'male', table: russiaMale }],
  ['russia-1989-female', { sex: 'female', table: russiaFemale }],
  ['sult', { sex: 'unisex', table: sult }],
  ['textbook', { sex: 'unisex', table: textbook }],
]);
