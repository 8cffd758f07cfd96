// The tables behind each group's basis. What several groups share is printed once.

import { joined } from '../../document/inputs';
import type { Writer } from '../../document/writer';
import { itemAt, remembered } from '../../numeric/lists';
import { annuityBasisOf } from '../../product/own-terms';
import { canonical } from '../../text/canonical';
import { words, type Label } from '../../text/language';
import type { WrittenBasis } from '../basis';
import { commutationKeys } from '../basis/commutation';
import { programmesPhrase } from '../basis/groups';
import { annuitantsOf } from '../basis/in-payment';
import { usedRisks } from '../basis/risk-symbols';
import { writeCommutationAppendix, writeMortalityAppendix } from './mortality';
import { writeRiskAppendix } from './risks';

/** Calls `write` for one group of each kind, with the words that say whose it is if there are several kinds. */
function eachKind(
  bases: readonly WrittenBasis[],
  key: (basis: WrittenBasis) => unknown,
  write: (basis: WrittenBasis, whose: Label) => void,
): void {
  const kinds = new Map<string, WrittenBasis[]>();
  for (const basis of bases) remembered(kinds, canonical([key(basis)]), () => []).push(basis);
  for (const same of kinds.values()) {
    const whose = programmesPhrase({ tariffs: same.flatMap(({ pricing }) => pricing.tariffs) });
    write(itemAt(same, 0), kinds.size > 1 ? joined(words(' for ', ' по '), whose) : '');
  }
}

export function writeTableAppendices(writer: Writer, bases: readonly WrittenBasis[]): void {
  eachKind(
    bases,
    ({ pricing }) => pricing.product.basis.mortality,
    ({ pricing, style }, whose) => writeMortalityAppendix(writer, pricing.basis, style, whose),
  );
  eachKind(
    bases.filter(({ annuitants }) => annuitants),
    ({ pricing }) => annuityBasisOf(itemAt(pricing.product.programmes, 0))?.mortality,
    ({ pricing }, whose) => {
      const own = annuitantsOf(pricing.basis);
      if (own)
        writeMortalityAppendix(
          writer,
          own.basis,
          own.style,
          joined(words(' of the annuity in payment', ' периода выплат ренты'), whose),
        );
    },
  );
  eachKind(
    bases.filter(({ pricing }) => usedRisks(pricing.tariffs).length > 0),
    ({ pricing }) => [pricing.product.basis.risks, usedRisks(pricing.tariffs)],
    ({ pricing, style }, whose) => writeRiskAppendix(writer, pricing, style, whose),
  );
}

export function writeCommutationAppendices(writer: Writer, bases: readonly WrittenBasis[]): void {
  eachKind(
    bases,
    ({ pricing, style }) => [
      pricing.product.basis.mortality,
      pricing.basis.interest,
      [...commutationKeys(pricing, style)].sort(),
    ],
    (basis, whose) => writeCommutationAppendix(writer, basis, whose),
  );
}
