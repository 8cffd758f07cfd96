import { expect, it } from 'vitest';
import { chartMarks } from '@main/document/chart';

function ticksFor(lowest) {
  const points = [
    [0, lowest],
    [1, 950],
  ];
  const chart = { kind: 'plot', xLabel: '', yLabel: '', series: [{ name: '', style: 'line', points }] };
  const marks = chartMarks(chart, { width: 400, height: 200, fontSize: 10, language: 'en' });
  const [curve] = marks.filter(({ ink }) => ink === 0);
  // The frame ends three lines of text above the foot.
  expect(curve.points[0][1]).toBeLessThanOrEqual(170);
  return marks.filter(({ anchor }) => anchor === 'end').map(({ text }) => text);
}

it('gives a deep dip below zero its own division, and a slight one only room', () => {
  const above = ['0', '200', '400', '600', '800', '1,000'];
  expect(ticksFor(-150)).toEqual(['−200', ...above]);
  expect(ticksFor(-2)).toEqual(above);
});
