/** How a formula looks, apart from any file format. MathML and searchable text are both written from this. */
export type Layout =
  | { kind: 'letter' | 'number' | 'operator' | 'word'; text: string }
  | { kind: 'row'; items: Layout[] }
  | { kind: 'fraction'; top: Layout; bottom: Layout }
  | {
      kind: 'scripts';
      base: Layout;
      upperLeft?: Layout;
      lowerLeft?: Layout;
      upperRight?: Layout;
      lowerRight?: Layout;
    }
  | { kind: 'large'; sign: string; from: Layout; to: Layout; body: Layout }
  | { kind: 'brackets'; open: string; close: string; body: Layout }
  | { kind: 'root' | 'bar' | 'dots' | 'angle'; body: Layout }
  | { kind: 'cases'; rows: { value: Layout; condition: Layout }[] };

export const row = (...items: Layout[]): Layout => ({
  kind: 'row',
  items: items.flatMap((item) => (item.kind === 'row' ? item.items : [item])),
});

export const operator = (text: string): Layout => ({ kind: 'operator', text });
export const word = (text: string): Layout => ({ kind: 'word', text });
export const bracketed = (body: Layout, open = '(', close = ')'): Layout => ({
  kind: 'brackets',
  open,
  close,
  body,
});

export const interleaved = (items: readonly Layout[], separator: string): Layout =>
  row(...items.flatMap((item, index) => (index === 0 ? [item] : [operator(separator), item])));

/** With the sentence's comma or point; after a brace of cases it goes on the last line. */
export function punctuated(layout: Layout, ending: string): Layout {
  const items = layout.kind === 'row' ? layout.items : [layout];
  const last = items.at(-1);
  if (last?.kind !== 'cases') return row(layout, operator(ending));
  const rows = last.rows.map((it, index) =>
    index === last.rows.length - 1 ? { ...it, condition: row(it.condition, operator(ending)) } : it,
  );
  return row(...items.slice(0, -1), { ...last, rows });
}

/** The formula on one line, for search, copying and screen readers. */
export function layoutText(layout: Layout): string {
  const grouped = (part: Layout) => ('text' in part ? part.text : `(${layoutText(part)})`);
  const script = (sign: string, part?: Layout) => (part ? sign + grouped(part) : '');
  switch (layout.kind) {
    case 'row':
      return layout.items.map(layoutText).join('');
    case 'fraction':
      return `(${grouped(layout.top)}/${grouped(layout.bottom)})`;
    case 'scripts':
      return [
        script('^', layout.upperLeft) + script('_', layout.lowerLeft),
        layoutText(layout.base),
        script('_', layout.lowerRight) + script('^', layout.upperRight),
      ].join('');
    case 'large':
      return `${layout.sign}[${layoutText(layout.from)}…${layoutText(layout.to)}] ${layoutText(layout.body)}`;
    case 'brackets':
      return layout.open + layoutText(layout.body) + layout.close;
    case 'root':
      return `√${grouped(layout.body)}`;
    case 'bar':
    case 'dots':
    case 'angle':
      return layoutText(layout.body);
    case 'cases':
      return `{${layout.rows.map(({ value, condition }) => `${layoutText(value)} ${layoutText(condition)}`).join(' ')}}`;
    case 'operator':
      return layout.text === '=' ? ' = ' : layout.text;
    default:
      return layout.text;
  }
}
