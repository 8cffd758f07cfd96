import { itemAt, range, runsOf } from '../numeric/lists';

export interface HeaderCell<Text> {
  text: Text;
  level: number;
  levels: number;
  column: number;
  columns: number;
}

/** A header's cells, level by level: neighbours share equal upper cells, and a column's last cell reaches the bottom. */
export function headerCells<Text>(columns: readonly { heads: readonly Text[] }[]): HeaderCell<Text>[][] {
  const depth = Math.max(...columns.map(({ heads }) => heads.length));
  return range(0, depth - 1).map((level) =>
    runsOf(range(0, columns.length - 1), (place) => {
      const { heads } = itemAt(columns, place);
      return level < heads.length - 1 ? JSON.stringify(heads.slice(0, level + 1)) : place;
    }).flatMap((places) => {
      const column = itemAt(places, 0);
      const { heads } = itemAt(columns, column);
      const text = heads[level];
      return text === undefined
        ? []
        : [
            {
              text,
              level,
              levels: level === heads.length - 1 ? depth - level : 1,
              column,
              columns: places.length,
            },
          ];
    }),
  );
}
