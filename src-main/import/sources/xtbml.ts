import { SaxesParser } from 'saxes';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { IMPORT_LIMITS } from '../limits';
import { refuseTooManyCells, type Sheet } from '../sheet';

/** XTbML elements and the captions that the Society of Actuaries gives them in its CSV form. */
const CAPTIONS: Record<string, string | undefined> = {
  TableName: 'Table Name:',
  ContentType: 'Content Type:',
  TableDescription: 'Table Description:',
  ScalingFactor: 'Scaling Factor:',
};

type Values = Map<string, Map<string, string>>;

function valueRows(values: Values): string[][] {
  const columns = [...new Set([...values.values()].flatMap((row) => [...row.keys()]))];
  refuseTooManyCells(columns.length * values.size);
  return [
    ['Row\\Column', ...columns],
    ...[...values].map(([age, row]) => [age, ...columns.map((column) => row.get(column) ?? '')]),
  ];
}

/** Lays an XTbML file out as the same publisher's CSV, so that one search reads both. No entity is ever expanded. */
export function xtbmlSheet(text: string): Sheet {
  const parser = new SaxesParser();
  const rows: string[][] = [];
  const open: (string | undefined)[] = [];
  let [content, values]: [string, Values] = ['', new Map<string, Map<string, string>>()];
  const refuse = (en: string, ru: string): never => {
    throw refusal(words(`Line ${parser.line}: ${en}.`, `Строка ${parser.line}: ${ru}.`));
  };

  parser.on('error', () => refuse('the XML is damaged or cut off', 'файл XML поврежден или оборван'));
  parser.on(
    'doctype',
    (doctype) =>
      doctype.includes('ENTITY') && refuse('XML entities are not accepted', 'сущности XML не допускаются'),
  );
  parser.on('text', (part) => (content += part));
  parser.on('cdata', (part) => (content += part));
  parser.on('opentag', ({ attributes }) => {
    content = '';
    if (open.push(attributes['t']) > IMPORT_LIMITS.xmlDepth)
      refuse('the XML is nested too deeply', 'слишком глубокая вложенность XML');
  });
  parser.on('closetag', ({ name }) => {
    const caption = Object.hasOwn(CAPTIONS, name) && CAPTIONS[name];
    if (caption) rows.push([caption, content.trim()]);
    if (name === 'Y') {
      const [age = '', column = '1', third] = open.filter((key) => key !== undefined).map((key) => key.trim());
      if (third !== undefined)
        refuse('tables with three axes are not supported', 'таблицы с тремя осями не поддерживаются');
      values.set(age, (values.get(age) ?? new Map<string, string>()).set(column, content.trim()));
    }
    if (name === 'AxisName' && !rows.at(-1)?.[0]?.includes('AxisName'))
      rows.push(['Row, Column (if applicable)->AxisName:']);
    if (name === 'AxisName') rows.at(-1)?.push(content.trim());
    if (name === 'Table') {
      for (const row of valueRows(values)) rows.push(row);
      values = new Map();
    }
    open.pop();
  });
  parser.write(text.trimStart()).close();
  return { name: '', rows };
}
