import { readTable, sheetsOf, tablesIn } from '@main/import';
import { columnsAsRead } from '@main/mortality/series';

export { MEN, misprintedTable, WOMEN } from './russia';

export async function readAll(content, { name = 'table.txt', answers = {}, search = {}, repairs = [] } = {}) {
  const sheets = await sheetsOf(typeof content === 'string' ? Buffer.from(content) : content);
  return tablesIn(sheets, name, search).map((candidate) => {
    const reading = readTable(candidate, answers, repairs);
    const read = reading.series && { ...columnsAsRead(reading.series), firstAge: reading.series.rows[0].age };
    const said = (severity) =>
      reading.findings?.filter((it) => it.severity === severity).map(({ message }) => message.en);
    return {
      label: candidate.label,
      sex: candidate.sex,
      ...reading,
      ...read,
      errors: said('error'),
      warnings: said('warning'),
    };
  });
}

export const readOne = async (content, options = {}) => {
  const all = await readAll(content, options);
  if (all.length !== 1) throw new Error(`Found ${all.length} tables: ${all.map(({ label }) => label)}`);
  return all[0];
};
