import { scaleLinear, scaleLog } from 'd3-scale';
import { itemAt, runsOf } from '../numeric/lists';
import type { Language } from '../text/language';
import { significant } from '../text/numbers';

export interface ChartSeries {
  name: string;
  style: 'line' | 'dashed' | 'dots' | 'bars';
  /** A point that cannot be drawn, such as NaN or a zero on a log scale, breaks the line. */
  points: (readonly [x: number, y: number])[];
  colour?: number;
}

export type Chart =
  | { kind: 'plot'; xLabel: string; yLabel: string; logarithmic?: boolean; series: ChartSeries[] }
  /** Bars to either side of zero, a pair to a row. */
  | {
      kind: 'tornado';
      xLabel: string;
      names: [string, string];
      rows: { label: string; values: [number, number] }[];
    };

/** A series' number, or a part of the frame. */
export type Ink = number | 'axis' | 'grid';

/** On paper. The series differ in lightness too, so that they survive a black-and-white printer. */
const PRINT_INKS = {
  series: ['#1f3f94', '#e08a3c', '#3c9a6e', '#7a3b9a', '#8a8a8a'],
  axis: '#000000',
  grid: '#cccccc',
};

export const inkColour = (ink: Ink): string =>
  typeof ink === 'number' ? (PRINT_INKS.series[ink % PRINT_INKS.series.length] ?? '#000000') : PRINT_INKS[ink];

/** A heat map's shade on paper, light enough for black text. */
export function tintColour(tint: number): string {
  const full = tint < 0 ? [240, 120, 110] : [185, 225, 195];
  return `#${full.map((part) => Math.round(255 + (part - 255) * Math.min(1, Math.abs(tint))).toString(16)).join('')}`;
}

export const chartHeight = (chart: Chart): number =>
  chart.kind === 'plot' ? 200 : 55 + 22 * chart.rows.length;

/** A chart as plain shapes, so that the window, the PDF and Word all draw the same picture. */
export type ChartMark =
  | { kind: 'line'; points: [number, number][]; ink: Ink; dashed?: boolean }
  | { kind: 'box'; left: number; top: number; width: number; height: number; ink: Ink }
  | { kind: 'text'; text: string; x: number; baseline: number; anchor: 'start' | 'middle' | 'end' };

export interface ChartFrame {
  width: number;
  height: number;
  fontSize: number;
  language: Language;
}

const textWidth = (text: string, { fontSize }: ChartFrame): number => text.length * fontSize * 0.56;
const label = (
  text: string,
  x: number,
  baseline: number,
  anchor: 'start' | 'middle' | 'end' = 'start',
): ChartMark => ({ kind: 'text', text, x, baseline, anchor });
const rule = (ink: Ink, ...points: [number, number][]): ChartMark => ({ kind: 'line', points, ink });

function legend(
  entries: readonly Omit<ChartSeries, 'points'>[],
  top: number,
  frame: ChartFrame,
): { marks: ChartMark[]; bottom: number } {
  const size = frame.fontSize;
  let [x, y] = [0, top];
  const marks = entries.flatMap(({ name, style, colour }, index): ChartMark[] => {
    const width = 3.4 * size + textWidth(name, frame);
    if (x > 0 && x + width > frame.width) [x, y] = [0, y + 1.5 * size];
    const [left, ink, middle] = [x, colour ?? index, y + 0.65 * size];
    x += width;
    const side = style === 'dots' ? 0.35 * size : 0.8 * size;
    const sample: ChartMark =
      style === 'line' || style === 'dashed'
        ? {
            kind: 'line',
            points: [
              [left, middle],
              [left + 1.6 * size, middle],
            ],
            ink,
            dashed: style === 'dashed',
          }
        : {
            kind: 'box',
            left: left + 1.2 * size - side / 2,
            top: middle - side / 2,
            width: side,
            height: side,
            ink,
          };
    return [sample, label(name, left + 2 * size, y + size)];
  });
  return { marks, bottom: entries.length > 0 ? y + 1.7 * size : top };
}

function extent(values: readonly number[], fallback: [number, number]): [number, number] {
  if (values.length === 0) return fallback;
  const [low, high] = [
    values.reduce((one, other) => Math.min(one, other)),
    values.reduce((one, other) => Math.max(one, other)),
  ];
  return low < high ? [low, high] : [low, low + Math.max(1, Math.abs(low))];
}

function plotMarks(
  { series, xLabel, yLabel, logarithmic }: Chart & { kind: 'plot' },
  frame: ChartFrame,
): ChartMark[] {
  const { width, height, fontSize: size, language } = frame;
  const drawable = ([, value]: readonly [number, number]) =>
    Number.isFinite(value) && (!logarithmic || value > 1e-12);
  const points = series.flatMap((it) => it.points.filter(drawable));
  const bars = series.filter(({ style }) => style === 'bars');
  const key = legend(series.length > 1 ? series : [], 0, frame);
  const [top, bottom] = [key.bottom + 2 * size, height - 3 * size];
  const values = points.map(([, value]) => value);
  const y = (
    logarithmic
      ? scaleLog(extent(values, [1e-4, 1]), [bottom, top])
      : scaleLinear(extent([0, ...values], [0, 1]), [bottom, top])
  ).nice(5);
  const isRound = (tick: number) =>
    !logarithmic || Math.abs(Math.log10(tick) - Math.round(Math.log10(tick))) < 1e-9;
  const round = y.ticks(5).filter(isRound);
  // A slight dip below zero does not earn a whole division.
  const [lowest] = extent(values, [0, 1]);
  const [floor = 0, ceiling = 1] = y.domain();
  if (lowest < 0 && lowest > floor / 4) y.domain([2 * lowest, ceiling]);
  const ticks = round
    .filter((tick) => y(tick) <= bottom + 1e-6)
    .map((tick) => ({ at: y(tick), text: significant(tick, language, 6) }));
  const [left, right] = [
    size + Math.max(0, ...ticks.map(({ text }) => textWidth(text, frame))),
    width - 1.5 * size,
  ];
  const [first, last] = extent(
    points.map(([it]) => it),
    [0, 1],
  );
  const step =
    bars[0] && bars[0].points.length > 1
      ? itemAt(bars[0].points, 1)[0] - itemAt(bars[0].points, 0)[0]
      : bars.length > 0
        ? 1
        : 0;
  const x = scaleLinear([first - 0.6 * step, last + 0.6 * step], [left, right]);
  const base = logarithmic ? bottom : y(0);
  const xTicks = x
    .ticks(Math.max(2, Math.floor(width / size / 6)))
    .filter((tick) => Number.isInteger(tick) || !Number.isInteger(first + last));

  const drawn = series.flatMap((it, index): ChartMark[] => {
    const ink = it.colour ?? index;
    const placed = ([across, up]: readonly [number, number]): [number, number] => [x(across), y(up)];
    if (it.style === 'line' || it.style === 'dashed') {
      const pieces = runsOf(it.points, drawable).filter((run) => drawable(itemAt(run, 0)));
      return pieces.map((run) => ({
        kind: 'line',
        points: run.map(placed),
        ink,
        dashed: it.style === 'dashed',
      }));
    }
    const [barWidth, dot] = [(0.8 * (x(step) - x(0))) / bars.length, 0.3 * size];
    return it.points
      .filter(drawable)
      .map(placed)
      .map(([across, up]) =>
        it.style === 'dots'
          ? { kind: 'box', left: across - dot / 2, top: up - dot / 2, width: dot, height: dot, ink }
          : {
              kind: 'box',
              left: across + barWidth * (bars.indexOf(it) - bars.length / 2),
              top: Math.min(up, base),
              width: barWidth,
              height: Math.abs(up - base),
              ink,
            },
      );
  });
  return [
    ...key.marks,
    label(yLabel, 0, key.bottom + size),
    ...ticks.flatMap(({ at, text }) => [
      rule('grid', [left, at], [right, at]),
      label(text, left - size / 2, at + 0.35 * size, 'end'),
    ]),
    ...xTicks.flatMap((tick) => [
      rule('axis', [x(tick), bottom], [x(tick), bottom + size / 3]),
      label(significant(tick, language, 6), x(tick), bottom + 1.4 * size, 'middle'),
    ]),
    label(xLabel, (left + right) / 2, height - 0.3 * size, 'middle'),
    ...drawn,
    rule('axis', [left, base], [right, base]),
  ];
}

function tornadoMarks({ rows, names, xLabel }: Chart & { kind: 'tornado' }, frame: ChartFrame): ChartMark[] {
  const { width, height, fontSize: size, language } = frame;
  const key = legend(
    names.map((name) => ({ name, style: 'bars' })),
    0,
    frame,
  );
  const left = Math.min(width / 2, size + Math.max(0, ...rows.map((row) => textWidth(row.label, frame))));
  const [top, bottom] = [key.bottom, height - 3 * size];
  const reach = Math.max(1e-9, ...rows.flatMap(({ values }) => values.filter(Number.isFinite).map(Math.abs)));
  const x = scaleLinear([-reach, reach], [left, width - 2.5 * size]).nice(6);
  const pitch = (bottom - top) / Math.max(1, rows.length);
  const sorted = rows.toSorted(
    (one, other) => Math.max(...other.values.map(Math.abs)) - Math.max(...one.values.map(Math.abs)),
  );
  const bars = sorted.flatMap((row, index): ChartMark[] => [
    label(
      row.label.slice(0, Math.floor(left / textWidth(' ', frame))),
      left - size / 2,
      top + (index + 0.5) * pitch + 0.35 * size,
      'end',
    ),
    ...row.values.flatMap((value, ink): ChartMark[] => {
      const sameSide = row.values[0] * row.values[1] > 0;
      const [offset, thickness] = sameSide ? [0.2 + 0.3 * ink, 0.3] : [0.2, 0.6];
      return Number.isFinite(value)
        ? [
            {
              kind: 'box',
              left: x(Math.min(0, value)),
              top: top + (index + offset) * pitch,
              width: Math.abs(x(value) - x(0)),
              height: thickness * pitch,
              ink,
            },
          ]
        : [];
    }),
  ]);
  return [
    ...key.marks,
    ...x
      .ticks(6)
      .flatMap((tick) => [
        rule('grid', [x(tick), top], [x(tick), bottom]),
        label(significant(tick, language, 6), x(tick), bottom + 1.3 * size, 'middle'),
      ]),
    label(xLabel, x(0), height - 0.3 * size, 'middle'),
    ...bars,
    rule('axis', [x(0), top], [x(0), bottom]),
  ];
}

export const chartMarks = (chart: Chart, frame: ChartFrame): ChartMark[] =>
  chart.kind === 'plot' ? plotMarks(chart, frame) : tornadoMarks(chart, frame);
