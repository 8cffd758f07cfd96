import { captionOf } from '../../document/captions';
import { chartHeight, chartMarks, inkColour } from '../../document/chart';
import type { Figure } from '../../document/model';
import type { Language } from '../../text/language';
import type { Canvas } from './canvas';
import { LEFT, WIDTH, type Strip } from './page';
import { tagged, textStrips } from './prose';
import { tagIn, type Tag } from './tags';

const STYLE = { face: 'regular', size: 9.5 } as const;

export function figureStrips(canvas: Canvas, figure: Figure, language: Language, parent: Tag): Strip[] {
  const height = chartHeight(figure.chart);
  const marks = chartMarks(figure.chart, { width: WIDTH, height, fontSize: STYLE.size, language });
  const draw = (top: number) => {
    for (const mark of marks) {
      if (mark.kind === 'box')
        canvas.box(LEFT + mark.left, top + mark.top, mark.width, mark.height, inkColour(mark.ink));
      else if (mark.kind === 'line') {
        const points = mark.points.map(([x, y]) => [LEFT + x, top + y] as const);
        canvas.curve(points, inkColour(mark.ink), typeof mark.ink === 'number' ? 1.3 : 0.4, mark.dashed);
      } else {
        const shift = { start: 0, middle: 0.5, end: 1 }[mark.anchor] * canvas.width(mark.text, STYLE);
        canvas.text(mark.text, LEFT + mark.x - shift, top + mark.baseline, STYLE);
      }
    }
  };
  const [{ chart }, caption] = [figure, captionOf(figure, language)];
  const names =
    chart.kind === 'plot' ? chart.series.map(({ name }) => name) : chart.rows.map(({ label }) => label);
  const alt = `${caption.filter((it) => typeof it === 'string').join('')}: ${names.join('; ')}. ${chart.xLabel}`;
  return [
    ...tagged(canvas, tagIn(parent, 'Figure', alt), [
      { height: height + 4, spaceBefore: 10, keepWithNext: true, draw },
    ]),
    ...tagged(canvas, tagIn(parent, 'Caption'), textStrips(canvas, caption, { size: 11, align: 'centre' })),
  ];
}
