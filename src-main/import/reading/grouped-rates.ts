// Beside ages in groups, q may be for a whole group or for one year of it. The two differ fivefold.

import { forceAt100, USUAL_FORCE_AT_100 } from '../../mortality/plausibility';
import type { Finding } from '../../mortality/series';
import { itemAt } from '../../numeric/lists';
import { words } from '../../text/language';
import { bandEnd } from '../age-labels';
import { cellAt, type Block } from '../finding/block';
import { Question } from './answers';
import type { Figures } from './figures';

type Span = 'qx' | 'nqx';

/** The reading under which the oldest ages are nearer to those of any population. */
function spanByFigures({ rows }: Block, { values }: Figures): Span | undefined {
  const closed = rows.slice(0, -1).map(({ age }, row) => {
    const [width, q] = [itemAt(rows, row + 1).age - age, values[row] ?? 0];
    return { age, middle: age + (width - 1) / 2, q, yearly: 1 - (1 - q) ** (1 / width) };
  });
  const distance = (age: 'age' | 'middle', rate: 'q' | 'yearly') => {
    const force = forceAt100(
      closed.map((it) => it[age]),
      closed.map((it) => it[rate]),
    );
    return Math.abs(Math.log((force ?? NaN) / USUAL_FORCE_AT_100));
  };
  const lead = distance('age', 'q') - distance('middle', 'yearly');
  return lead > 0.3 ? 'nqx' : lead < -0.3 ? 'qx' : undefined;
}

export function spanQuestion(block: Block, figures: Figures): Question {
  const ranges = block.rows.some((row) => bandEnd(cellAt(block, row, block.ageColumn)) !== undefined);
  const text = words(
    'The ages come in groups. Is q for the whole group (nqx), or for one year of it (qx)?',
    'Возрасты объединены в группы. Относится q ко всей группе (nqx) или к одному году (qx)?',
  );
  return new Question('column', text, spanByFigures(block, figures) ?? (ranges ? 'nqx' : undefined));
}

const AGAINST = {
  nqx: words(
    'Read as probabilities for whole groups (nqx), the figures give old-age mortality several times lighter than any population’s. They are probably for one year each (qx).',
    'Если считать эти числа вероятностями для целых групп (nqx), смертность в старших возрастах выходит в несколько раз ниже, чем у любого населения. Вероятно, это годовые вероятности (qx).',
  ),
  qx: words(
    'Read as probabilities for one year (qx), the figures give old-age mortality several times heavier than any population’s. They are probably for whole groups (nqx).',
    'Если считать эти числа годовыми вероятностями (qx), смертность в старших возрастах выходит в несколько раз выше, чем у любого населения. Вероятно, они относятся к целым группам (nqx).',
  ),
};

export const spanDoubts = (block: Block, figures: Figures, taken: Span): Finding[] =>
  (spanByFigures(block, figures) ?? taken) === taken
    ? []
    : [{ severity: 'warning', age: null, message: AGAINST[taken] }];
