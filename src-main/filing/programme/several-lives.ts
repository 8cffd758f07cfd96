import { cited, enumeration, rich } from '../../document/rich';
import { multiply, subtract } from '../../formula/expression';
import { membersOf, statusSurvival, t, x, y } from '../../formula/symbols';
import type { Status } from '../../valuation/status';
import type { ProgrammeSetting } from './setting';

function defineStatus({ writer, lives }: ProgrammeSetting, status: Status): void {
  const each = membersOf(lives).map(({ survival }) => survival);
  const symbol = statusSurvival(lives, status);
  const body =
    status === 'first-death' ? multiply(...each) : subtract(1, multiply(...each.map((it) => subtract(1, it))));
  const [printed, two] = [writer.reuse(symbol, body), lives === 2];
  const who =
    status === 'first-death'
      ? writer.pick(two ? 'both are' : 'all are', two ? 'живы оба' : 'живы все')
      : writer.pick('at least one is', 'жив хотя бы один');
  const ending = printed
    ? writer.pick(rich` given by formula${cited(printed)}.`, rich`определяется по формуле${cited(printed)}.`)
    : writer.pick('', 'равна');
  writer.say(
    rich`The probability that ${who} alive after ${t} years is${ending}`,
    rich`Вероятность того, что через ${t} лет ${who}, ${ending}`,
  );
  if (!printed) writer.equation(symbol, body);
}

/** Turns several lives into one status, so that the single-life reasoning holds for them. */
export function explainLives(setting: ProgrammeSetting): void {
  const { writer, lives, tariff } = setting;
  const { status, premiumsUntil, benefits } = tariff.programme;
  if (!status) return;
  const members = membersOf(lives);
  const ages = enumeration(members.map(({ age }) => age));
  const each = enumeration(members.map(({ survival }) => survival));
  const count =
    writer.pick(['two', 'three', 'four', 'five'], ['два лица', 'три лица', 'четыре лица', 'пять лиц'])[
      lives - 2
    ] ?? '';
  if (status === 'payer') {
    writer.subsection(writer.pick('The insured and the payer', 'Застрахованный и плательщик взносов'));
    writer.say(
      rich`The benefits depend on the insured, aged ${x}. The premiums are paid by another person, aged ${y}; if that person stops paying as set out below, cover goes on without premiums. Their future lifetimes are assumed to be independent, and ${each} follow from the basis for each one’s own sex and age.`,
      rich`Выплаты зависят от жизни застрахованного в возрасте ${x}. Взносы уплачивает другое лицо в возрасте ${y}; если уплата прекращается по указанным ниже причинам, страхование продолжает действовать без взносов. Продолжительности их предстоящей жизни считаются независимыми, а вероятности дожития ${each} определяются по базису расчета с учетом пола и возраста каждого.`,
    );
    return;
  }
  writer.subsection(writer.pick('The lives insured', 'Застрахованные лица'));
  writer.say(
    rich`One contract insures ${count} people, aged ${ages}. Their future lifetimes are assumed to be independent. The
    probabilities of survival, ${each}, follow from the basis for each person’s own sex and age.`,
    rich`По одному договору страхуются ${count} в возрастах ${ages}. Продолжительности их
    предстоящей жизни считаются независимыми. Вероятности дожития ${each} определяются по базису расчета с учетом пола и возраста каждого застрахованного.`,
  );
  defineStatus(setting, status);
  if (status === 'first-death') {
    writer.say(
      rich`Such a group forms the joint-life status. Below, survival means that all the insured are alive, and death means the first death among them.`,
      rich`Такая группа лиц образует статус совместной жизни. Далее под дожитием понимается дожитие всех застрахованных, а под смертью — первая смерть среди них.`,
    );
    return;
  }
  writer.say(
    rich`Such a group forms the last-survivor status. Below, survival means that at least one of the insured is alive, and death means the last death among them.`,
    rich`Такая группа лиц образует статус последнего выжившего. Далее под дожитием понимается дожитие хотя бы одного из застрахованных, а под смертью — последняя смерть среди них.`,
  );
  if (premiumsUntil)
    writer.say(
      rich`Premiums, however, stop at the first death.`,
      rich`Уплата взносов при этом прекращается с первой смертью.`,
    );
  if (premiumsUntil || benefits.some(({ kind }) => kind === 'reversionary-annuity'))
    defineStatus(setting, 'first-death');
}
