import { survival, type YearOfLife } from '../mortality/life';
import { itemAt, sumOf } from '../numeric/lists';
import { endOf } from '../pricing/breakdown';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import { amountIn, monthsIn } from '../valuation/flow';
import { Lives } from '../valuation/lives';
import { outcomeOf } from '../valuation/outcomes';
import { mapFollowed } from '../valuation/status';
import { Valuation } from '../valuation/valuation';
import type { Reserving, Worth } from './reserves';

/** 3 + 1/12 is not exact in binary, and must still count as the moment before that month's payment. */
const SAME_MOMENT = 1e-9;

/** The same year for someone known to have lived through its first `part`. */
function yearFrom(year: YearOfLife, part: number): YearOfLife {
  const gone = year.deadBy(part);
  const deadBy = (at: number) => (at > part ? (year.deadBy(at) - gone) / (1 - gone) : 0);
  return { q: deadBy(1), p: year.p / (1 - gone), uniform: false, weights: year.weights, deadBy };
}

/** Exactly, not by interpolation: for a policy in force at any time, before anything that falls due then. */
export function reserveAt(
  reserving: Reserving,
  time: number,
): { time: number; net: number; zillmer: number; gross: number } {
  const { valuation, priced } = reserving;
  const [anniversary, part] = [Math.floor(time), time % 1];
  if (!(
    time >= 0 &&
    time <= endOf(priced) &&
    survival(priced.valuation.lives.curve('first-death'), time) > 0
  )) {
    throw refusal(
      words('The policy cannot be in force at that time.', 'В этот момент договор уже не может действовать.'),
      ['at'],
    );
  }
  const { discounting, lives } = valuation;
  const rate = discounting.inYear(anniversary);
  const later = mapFollowed(lives, (life) => life.with(anniversary, yearFrom(itemAt(life, anniversary), part)));
  const surviving = new Valuation(new Lives(later), discounting, priced.cover.term);
  const fromYearStart: Worth = (flows) =>
    surviving.meanOf(surviving.prospectsOf(flows), anniversary, surviving.atIssue());
  const alreadyPaid: Worth = (flows) =>
    sumOf(flows, (flow) => {
      const { pattern, from, to } = flow;
      if (pattern.kind !== 'annuity' || anniversary < from || anniversary >= to) return 0;
      return (
        amountIn(flow, anniversary) *
        (lives.members[0]?.[anniversary]?.weights?.[flow.on] ?? 1) *
        outcomeOf(
          pattern,
          rate,
          monthsIn(flow, anniversary),
        )(pattern.perYear === 'continuous' ? part : part - SAME_MOMENT)
      );
    });
  const worth: Worth =
    part === 0
      ? reserving.worthAt(anniversary)
      : (flows) => (fromYearStart(flows) - alreadyPaid(flows)) / rate.v ** part;
  return { time, net: reserving.net(worth), zillmer: reserving.zillmer(worth), gross: reserving.gross(worth) };
}
