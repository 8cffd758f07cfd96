import type { Layout } from './layout';

const escaped = (text: string): string =>
  text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`).replaceAll(' ', '\u00a0');

const element = (name: string, content: string, attributes = ''): string =>
  `<${name}${attributes && ' '}${attributes}>${content}</${name}>`;

/** Only these grow with their contents; growing brackets around an index would look swollen. */
function isTall(layout: Layout): boolean {
  if (layout.kind === 'row') return layout.items.some(isTall);
  if (layout.kind === 'scripts') return isTall(layout.base);
  if (layout.kind === 'brackets' || layout.kind === 'root') return isTall(layout.body);
  return layout.kind === 'fraction' || layout.kind === 'large' || layout.kind === 'cases';
}

function scripts(layout: Layout & { kind: 'scripts' }, write: (part: Layout) => string): string {
  const slot = (part?: Layout) => (part ? write(part) : '<none/>');
  const { base, upperLeft, lowerLeft, upperRight, lowerRight } = layout;
  if (!upperLeft && !lowerLeft) {
    const name = upperRight && lowerRight ? 'msubsup' : upperRight ? 'msup' : 'msub';
    return element(name, [base, lowerRight, upperRight].map((part) => (part ? write(part) : '')).join(''));
  }
  const right = upperRight || lowerRight ? slot(lowerRight) + slot(upperRight) : '';
  return element('mmultiscripts', `${write(base)}${right}<mprescripts/>${slot(lowerLeft)}${slot(upperLeft)}`);
}

function markup(layout: Layout, display: boolean): string {
  const write = (part: Layout) => markup(part, display);
  const small = (part: Layout) => markup(part, false);
  // Sums inside a fraction keep their limits above and below, as in a printed filing.
  const full = (part: Layout) =>
    display ? element('mstyle', write(part), 'displaystyle="true"') : write(part);
  switch (layout.kind) {
    case 'letter':
      return element('mi', escaped(layout.text));
    case 'number':
      return element('mn', escaped(layout.text));
    case 'word':
      return element('mtext', escaped(layout.text));
    case 'operator': {
      if (layout.text === '/') return element('mo', '/', 'stretchy="false" lspace="0" rspace="0"');
      // As Russian typography has it, the sign at a break is repeated on the next line.
      const where =
        { '=': 'goodbreak', '+': 'goodbreak', '−': 'auto', '·': 'badbreak' }[layout.text] ?? 'nobreak';
      const repeated = `linebreak="${where}" linebreakstyle="duplicate"`;
      return element('mo', escaped(layout.text.replace('·', '⋅')), repeated);
    }
    case 'row':
      return element('mrow', layout.items.map(write).join(''));
    case 'fraction':
      return element('mfrac', full(layout.top) + full(layout.bottom));
    case 'scripts':
      return scripts(layout, (part) => (part === layout.base ? write(part) : small(part)));
    case 'large': {
      const limits = element('mo', layout.sign) + small(layout.from) + small(layout.to);
      return element(
        'mrow',
        element(layout.sign === '∫' ? 'msubsup' : 'munderover', limits) + write(layout.body),
      );
    }
    case 'brackets': {
      const bracket = (sign: string) => element('mo', sign, `stretchy="${isTall(layout.body)}"`);
      return element(
        'mrow',
        bracket(layout.open) + write(layout.body) + bracket(layout.close),
        'data-mjx-texclass="ORD"',
      );
    }
    case 'root':
      return element('msqrt', write(layout.body));
    case 'angle':
      return element('menclose', write(layout.body), 'notation="actuarial" data-padding="0.1em"');
    case 'bar':
    case 'dots': {
      if (layout.body.kind !== 'letter')
        return element('menclose', write(layout.body), 'notation="top" data-padding="0.1em"');
      const accent = element('mo', layout.kind === 'bar' ? '¯' : '¨', 'stretchy="false"');
      return element('mover', write(layout.body) + accent, 'accent="true"');
    }
    case 'cases': {
      const rows = layout.rows.map(({ value, condition }) =>
        element('mtr', element('mtd', full(value)) + element('mtd', write(condition))),
      );
      return element(
        'mrow',
        element('mo', '{') + element('mtable', rows.join(''), 'columnalign="left" rowspacing="0.4em"'),
      );
    }
  }
}

export const toMathML = (layout: Layout, display: boolean): string =>
  element(
    'math',
    markup(layout, display),
    `xmlns="http://www.w3.org/1998/Math/MathML"${display ? ' display="block"' : ''}`,
  );
