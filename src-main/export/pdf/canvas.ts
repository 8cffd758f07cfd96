import { deflateSync } from 'node:zlib';
import { lastOf, remembered } from '../../numeric/lists';
import type { Drawing, Matrix } from '../drawing';
import { Face, type EmbeddedFont, type FaceName, type FontFiles } from './faces';
import { FIRST_LINK_KEY, type Tag } from './tags';

export interface TextStyle {
  face: FaceName;
  size: number;
}

/** A page's content as pdfkit holds it until the page ends. It is not in pdfkit's declared types. */
interface PageStream {
  buffer: Uint8Array[];
  compress: boolean;
  data: Record<string, unknown>;
}

const point = (value: number): number => Math.round(value * 100) / 100;
const precise = (matrix: Matrix): string =>
  matrix.map((value) => value.toFixed(6).replace(/\.?0+$/, '')).join(' ');

const rgb = (colour: string): string =>
  [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255).toFixed(3)).join(' ');

/**
 * Draws on pdfkit's pages from the top left. Text is written as PDF operators in one piece for each page,
 * which is many times faster than a `text` call for each table cell.
 */
export class Canvas {
  private readonly faces = new Map<FaceName, Face>();
  private readonly outlines = new Map<string, { name: string; form: PDFKit.PDFKitReference }>();
  private operators: string[] = [];
  private readonly uprights: { edges: readonly number[]; top: number; bottom: number; thickness: number }[] =
    [];
  private currentFont = '';
  private place = { page: 0, mark: 0 };
  private linkKey = FIRST_LINK_KEY;

  constructor(
    readonly pdf: PDFKit.PDFDocument,
    private readonly files: FontFiles,
  ) {}

  width(text: string, { face, size }: TextStyle): number {
    return this.face(face).width(text, size);
  }

  /** `extraSpace` widens every plain space, which justifies a line. */
  text(text: string, left: number, baseline: number, style: TextStyle, extraSpace = 0): void {
    if (text === '') return;
    const face = this.useFont(style);
    const pieces = extraSpace === 0 ? [text] : text.split(/(?<=[ \u00a0])/);
    const gap = point((-extraSpace * 1000) / style.size);
    const shown = pieces.map((piece) => `<${face.encode(piece)}>`).join(` ${gap} `);
    this.operators.push(`BT 1 0 0 -1 ${point(left)} ${point(baseline)} Tm [${shown}] TJ ET`);
  }

  line(fromX: number, fromY: number, toX: number, toY: number, thickness: number): void {
    this.operators.push(`${thickness} w ${point(fromX)} ${point(fromY)} m ${point(toX)} ${point(toY)} l S`);
  }

  /** Texts on one baseline as a single run, which takes a third of the bytes of a `text` call for each. */
  row(cells: readonly { text: string; left: number }[], baseline: number, style: TextStyle): void {
    const face = this.useFont(style);
    const start = point(cells[0]?.left ?? 0);
    let [shown, pen] = ['', start];
    for (const { text, left } of cells) {
      if (text === '') continue;
      const gap = Math.round(((pen - left) * 1000) / style.size);
      shown += `${gap}<${face.encode(text)}>`;
      pen += face.width(text, style.size) - (gap * style.size) / 1000;
    }
    this.operators.push(`BT 1 0 0 -1 ${start} ${point(baseline)} Tm [${shown}] TJ ET`);
  }

  /** Upright rules. Those that carry on from the row above are drawn with it, as one line. */
  rules(edges: readonly number[], top: number, bottom: number, thickness: number): void {
    const last = this.uprights.at(-1);
    if (last?.edges === edges && Math.abs(last.bottom - top) < 0.01) last.bottom = bottom;
    else this.uprights.push({ edges, top, bottom, thickness });
  }

  box(left: number, top: number, width: number, height: number, colour: string): void {
    this.operators.push(`${rgb(colour)} rg ${[left, top, width, height].map(point).join(' ')} re f 0 g`);
  }

  curve(
    points: readonly (readonly [number, number])[],
    colour: string,
    thickness: number,
    dashed = false,
  ): void {
    const path = points.map(([x, y], index) => `${point(x)} ${point(y)} ${index === 0 ? 'm' : 'l'}`).join(' ');
    this.operators.push(`q ${rgb(colour)} RG ${thickness} w 1 j [${dashed ? '4 2.5' : ''}] 0 d ${path} S Q`);
  }

  formula(drawing: Drawing, left: number, baseline: number, size: number): void {
    const scale = size / 1000;
    this.operators.push(`q ${precise([scale, 0, 0, scale, left, baseline])} cm`);
    for (const { path, matrix, clip } of drawing.shapes) {
      const window = clip ? `${clip.map(point).join(' ')} re W n ` : '';
      this.operators.push(`q ${window}${precise(matrix)} cm /${this.outline(path)} Do Q`);
    }
    this.operators.push('Q');
    this.searchable(drawing.text, left, baseline, drawing.width * scale, size);
  }

  /** Pale text on a rising diagonal about a point. It is drawn first, under the page's content. */
  across(text: string, x: number, y: number, style: TextStyle): void {
    const [cos, sin] = [Math.cos(0.9), Math.sin(0.9)];
    this.useFont(style);
    this.operators.push(`q 0.91 g ${precise([cos, -sin, sin, cos, x, y])} cm`);
    this.text(text, -this.width(text, style) / 2, style.size / 3, style);
    this.operators.push('Q');
  }

  /** What `draw` draws belongs to this element; without one, it is decoration that a screen reader skips. */
  marked(tag: Tag | undefined, draw: () => void): void {
    const { page, mark } = this.place;
    this.operators.push(tag ? `/${tag.role}<</MCID ${this.place.mark++}>>BDC` : '/Artifact BMC');
    tag?.kids.push({ page, mark });
    draw();
    this.operators.push('EMC');
  }

  /** A box that leads to a named place, as a part of this element. `text` is what a screen reader says of it. */
  link(
    tag: Tag,
    box: [left: number, top: number, width: number, height: number],
    place: string,
    text: string,
  ): void {
    const key = this.linkKey++;
    this.pdf.goTo(...box, place, { Contents: new String(text), StructParent: key } as object);
    const { id } = lastOf(this.pdf.page.annotations as PDFKit.PDFKitReference[]);
    tag.kids.push({ page: this.place.page, link: id, key });
  }

  /** Returns the page's whole content. */
  finishPage(): Uint8Array {
    this.marked(undefined, () => {
      for (const { edges, top, bottom, thickness } of this.uprights.splice(0))
        for (const edge of edges) this.line(edge, top, edge, bottom, thickness);
    });
    Object.assign(this.pdf.page.dictionary.data, { StructParents: this.place.page, Tabs: 'S' });
    this.place = { page: this.place.page + 1, mark: 0 };
    const stream = this.pdf.page.content as unknown as PageStream;
    const content = Buffer.concat([...stream.buffer, Buffer.from(`${this.operators.join('\n')}\n`, 'latin1')]);
    this.operators = [];
    this.currentFont = '';
    // pdfkit's own level takes three times as long over pages of figures, for a slightly smaller file.
    [stream.buffer, stream.compress] = [[deflateSync(content, { level: 2 })], false];
    stream.data['Filter'] = 'FlateDecode';
    return content;
  }

  /** Invisible text over a formula, so that it can be found and copied like the words around it. */
  private searchable(text: string, left: number, baseline: number, width: number, size: number): void {
    const face = this.useFont({ face: 'regular', size });
    const known = text.replace(/[^ -~]/gu, (character) => (face.has(character) ? character : ' '));
    const squeeze = (width / Math.max(face.width(known, size), 1)).toFixed(4);
    this.operators.push(
      `BT 3 Tr ${squeeze} 0 0 -1 ${point(left)} ${point(baseline)} Tm <${face.encode(known)}> Tj 0 Tr ET`,
    );
  }

  private face(name: FaceName): Face {
    return remembered(this.faces, name, () => {
      this.pdf.registerFont(name, Buffer.from(this.files[name])).font(name);
      return new Face((this.pdf as unknown as { _font: EmbeddedFont })._font);
    });
  }

  private useFont({ face: name, size }: TextStyle): Face {
    const face = this.face(name);
    const selection = `/${face.font.id} ${point(size)} Tf`;
    if (selection !== this.currentFont) {
      (this.pdf.page.fonts as Record<string, unknown>)[face.font.id] ??= face.font.ref();
      this.operators.push((this.currentFont = selection));
    }
    return face;
  }

  /** Each glyph's outline is stored once in the file and then only referred to. */
  private outline(path: string): string {
    const { name, form } = remembered(this.outlines, path, () => {
      const stream = this.pdf.ref({
        Type: 'XObject',
        Subtype: 'Form',
        BBox: [-32000, -32000, 32000, 32000],
        Resources: {},
      });
      stream.end(`${pathOperators(this.pdf, path)} f`);
      return { name: `G${this.outlines.size}`, form: stream };
    });
    (this.pdf.page.xobjects as Record<string, unknown>)[name] = form;
    return name;
  }
}

/** An SVG path as PDF operators, by pdfkit's own converter writing to a list instead of the page. */
function pathOperators(pdf: PDFKit.PDFDocument, path: string): string {
  const operators: string[] = [];
  const recorder = Object.create(pdf) as PDFKit.PDFDocument;
  recorder.addContent = (operator: string) => {
    operators.push(operator);
    return recorder;
  };
  recorder.path(path);
  return operators.join(' ');
}
