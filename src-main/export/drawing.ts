import '@mathjax/mathjax-stix2-font/js/svg/dynamic/cyrillic.js';
import { MathJaxStix2Font } from '@mathjax/mathjax-stix2-font/js/svg.js';
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import { RegisterHTMLHandler } from '@mathjax/src/js/handlers/html.js';
import { MathML } from '@mathjax/src/js/input/mathml.js';
import { mathjax } from '@mathjax/src/js/mathjax.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import { layoutText, type Layout } from '../formula/layout';
import { toMathML } from '../formula/mathml';
import { remembered } from '../numeric/lists';

/** [a, b, c, d, e, f] as in SVG and PDF. */
export type Matrix = [number, number, number, number, number, number];

/** A filled outline in SVG path syntax, optionally cut to a rectangle of the drawing. */
export interface Shape {
  path: string;
  matrix: Matrix;
  clip?: [left: number, top: number, width: number, height: number];
}

/** A typeset formula in thousandths of an em. The origin is on the baseline and y points down. */
export interface Drawing {
  width: number;
  ascent: number;
  descent: number;
  shapes: Shape[];
  text: string;
}

// The font's Cyrillic range is imported above, so "loading" it needs neither the disk nor the network.
mathjax.asyncLoad = () => undefined;
mathjax.asyncIsSynchronous = true;

const adaptor = liteAdaptor();
RegisterHTMLHandler(adaptor);
const typesetter = mathjax.document('', {
  InputJax: new MathML(),
  OutputJax: new SVG({
    fontCache: 'none',
    fontData: MathJaxStix2Font,
    displayOverflow: 'linebreak',
    linebreaks: { inline: false },
  }),
});

const numbersIn = (text: string): number[] => (text.match(/-?\d*\.?\d+(?:e-?\d+)?/g) ?? []).map(Number);

const times = ([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix => [
  a * g + c * h,
  b * g + d * h,
  a * i + c * j,
  b * i + d * j,
  a * k + c * l + e,
  b * k + d * l + f,
];

function transformed(matrix: Matrix, transform: string): Matrix {
  return [...transform.matchAll(/(\w+)\(([^)]*)\)/g)].reduce((result, [, name, values = '']) => {
    const [first = 0, second] = numbersIn(values);
    if (name === 'translate') return times(result, [1, 0, 0, 1, first, second ?? 0]);
    if (name === 'scale') return times(result, [first, 0, 0, second ?? first, 0, 0]);
    if (name === 'matrix') return times(result, numbersIn(values) as Matrix);
    throw new RangeError(`Unexpected transform in a formula: ${transform}`);
  }, matrix);
}

const box = (left: number, top: number, width: number, height: number): string =>
  `M${left} ${top}h${width}v${height}h${-width}Z`;

function collect(node: LiteElement, outer: Matrix, clip: Shape['clip'], shapes: Shape[]): void {
  const text = (name: string) => String(adaptor.getAttribute(node, name) ?? '');
  const [x, y, width, height, x1, y1, x2, y2, pen] = 'x y width height x1 y1 x2 y2 stroke-width'
    .split(' ')
    .map((name) => Number(text(name))) as [
    number,
    number,
    number,
    number,
    number,
    number,
    number,
    number,
    number,
  ];
  let matrix = transformed(outer, text('transform'));
  const fill = (path: string) => shapes.push(clip ? { path, matrix, clip } : { path, matrix });
  if (node.kind === 'path' && text('d')) fill(text('d'));
  if (node.kind === 'rect') fill(box(x, y, width, height));
  if (node.kind === 'line') {
    fill(
      box(
        Math.min(x1, x2) - pen / 2,
        Math.min(y1, y2) - pen / 2,
        Math.abs(x2 - x1) + pen,
        Math.abs(y2 - y1) + pen,
      ),
    );
  }
  if (node.kind === 'text') throw new RangeError(`The formula font has no "${adaptor.textContent(node)}"`);
  if (node.kind === 'svg') {
    // A stretched bracket's middle: an enlarged glyph seen through a window.
    const [left = 0, top = 0] = numbersIn(text('viewBox'));
    const [scaleX, , , scaleY, cornerX, cornerY] = times(matrix, [width, 0, 0, height, x, y]);
    clip = [cornerX + Math.min(scaleX, 0), cornerY + Math.min(scaleY, 0), Math.abs(scaleX), Math.abs(scaleY)];
    matrix = times(matrix, [1, 0, 0, 1, x - left, y - top]);
  }
  collectChildren(node, matrix, clip, shapes);
}

function collectChildren(node: LiteElement, matrix: Matrix, clip: Shape['clip'], shapes: Shape[]): void {
  for (const child of node.children) if ('children' in child) collect(child, matrix, clip, shapes);
}

const EM = 16;

function drawn(layout: Layout, display: boolean, widthInEms: number): Drawing {
  const options = {
    display,
    em: EM,
    ex: EM * MathJaxStix2Font.defaultParams.x_height,
    containerWidth: widthInEms * EM,
  };
  const container = typesetter.convert(toMathML(layout, display), options) as LiteElement;
  const svg = adaptor.firstChild(container) as LiteElement;
  const [left = 0, top = 0, width = 0, height = 0] = numbersIn(String(adaptor.getAttribute(svg, 'viewBox')));
  const shapes: Shape[] = [];
  collectChildren(svg, [1, 0, 0, 1, -left, 0], undefined, shapes);
  return { width, ascent: -top, descent: height + top, shapes, text: layoutText(layout) };
}

/** A formula this much too wide reads better slightly reduced than broken. */
const TOLERATED_EXCESS = 1.15;

/** An edit changes few formulas, so the next preview finds most of them here. */
const drawings = new Map<string, Drawing>();
const MOST_REMEMBERED = 2000;

/** Typesets a formula. One much wider than `widthInEms` breaks at an operator; the caller scales down what is left over. */
export function drawFormula(layout: Layout, display: boolean, widthInEms = Infinity): Drawing {
  if (drawings.size > MOST_REMEMBERED) drawings.clear();
  return remembered(drawings, JSON.stringify([layout, display, widthInEms]), () => {
    const whole = drawn(layout, display, 1000);
    return whole.width > 1000 * widthInEms * TOLERATED_EXCESS ? drawn(layout, display, widthInEms) : whole;
  });
}
