import { SaxesParser } from 'saxes';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { IMPORT_LIMITS } from '../limits';
import { refuseTooManyCells, type Axis, type Declaration, type Sheet } from '../sheet';

/** Shown above the values. Products name tables by ranges of this layout, so its rows must stay where they are. */
const CAPTIONS = new Map([
  ['TableName', 'Table Name:'],
  ['ContentType', 'Content Type:'],
  ['TableDescription', 'Table Description:'],
  ['ScalingFactor', 'Scaling Factor:'],
]);

type Values = Map<string, Map<string, string>>;

const inOrder = (keys: Iterable<string>): string[] =>
  [...new Set(keys)].sort((one, other) => Number(one) - Number(other) || 0);

function valueRows(values: Values): string[][] {
  const columns = inOrder([...values.values()].flatMap((row) => [...row.keys()]));
  refuseTooManyCells(columns.length * values.size);
  return [
    ['Row\\Column', ...columns],
    ...[...values].map(([key, row]) => [key, ...columns.map((column) => row.get(column) ?? '')]),
  ];
}

const newTable = () => ({ description: '', scaling: 0, axes: [] as Axis[], values: new Map() as Values });

/** An XTbML file's declarations, with its values as a grid for each table. No entity is ever expanded. */
export function xtbmlSheet(text: string): Sheet {
  const parser = new SaxesParser();
  const rows: string[][] = [];
  const declaration: Declaration = { name: '', description: '', content: '', provider: '', tables: [] };
  const keys: (string | undefined)[] = [];
  let table: ReturnType<typeof newTable> | undefined;
  let content = '';
  const refuse = (en: string, ru: string): never => {
    throw refusal(words(`Line ${parser.line}: ${en}.`, `Строка ${parser.line}: ${ru}.`));
  };

  function addValue(values: Values, value: string): void {
    const [row = '', column = '1', third] = keys.filter((key) => key !== undefined).map((key) => key.trim());
    if (third !== undefined)
      refuse('tables with three axes are not supported', 'таблицы с тремя осями не поддерживаются');
    const cells = values.get(row) ?? new Map<string, string>();
    if (cells.has(column)) refuse(`a second value is given at ${row}`, `для ${row} задано второе значение`);
    values.set(row, cells.set(column, value));
  }

  function close(name: string, value: string): void {
    const caption = CAPTIONS.get(name);
    if (caption) rows.push([caption, value]);
    if (name === 'TableName') declaration.name = value;
    if (name === 'ContentType') declaration.content = value;
    if (name === 'ProviderName') declaration.provider = value;
    if (name === 'TableDescription') (table ?? declaration).description = value;
    if (!table) return;
    const axis = table.axes.at(-1);
    if (name === 'Y') addValue(table.values, value);
    if (name === 'ScalingFactor') table.scaling = Number(value);
    if (axis && name === 'MinScaleValue') axis.first = Number(value);
    if (axis && name === 'AxisName') {
      axis.name = value;
      if (table.axes.length === 1) rows.push(['Row, Column (if applicable)->AxisName:']);
      rows.at(-1)?.push(value);
    }
    if (name !== 'Table') return;
    const [{ values, ...declared }, head] = [table, rows.length];
    for (const row of valueRows(values)) rows.push(row);
    declaration.tables.push({ ...declared, head, bottom: rows.length - 1 });
    table = undefined;
  }

  parser.on('error', () => refuse('the XML is damaged or cut off', 'файл XML поврежден или оборван'));
  parser.on(
    'doctype',
    (doctype) =>
      doctype.includes('ENTITY') && refuse('XML entities are not accepted', 'сущности XML не допускаются'),
  );
  parser.on('text', (part) => (content += part));
  parser.on('cdata', (part) => (content += part));
  parser.on('opentag', ({ name, attributes }) => {
    content = '';
    if (keys.push(attributes['t']) > IMPORT_LIMITS.xmlDepth)
      refuse('the XML is nested too deeply', 'слишком глубокая вложенность XML');
    if (name === 'Table') table = newTable();
    if (name === 'AxisDef') table?.axes.push({ name: attributes['id'] ?? '' });
  });
  parser.on('closetag', ({ name }) => {
    close(name, content.trim());
    keys.pop();
  });
  parser.write(text.trimStart()).close();
  return { name: '', rows, declaration };
}
