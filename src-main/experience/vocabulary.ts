// What policy systems call their columns, sexes and outcomes.

import type { Role } from './reading';

const DATE = /дат[аы]|date|\bdt\b/;
const DEATH = /смерт|умер|гибел|погиб|скончал|death|died|dead|deceas/;

/** The first that fits a head decides it. Within a role, an earlier pattern is the surer. */
const HEADS: [Role | undefined, (head: string) => boolean][] = [
  [
    undefined,
    (head) =>
      /страховател|выгодоприобр|агент|holder|owner|benefici|agent|выгруз|отчет|report|extract|оплат|payment|уведомл|notif|мест|place/.test(
        head,
      ),
  ],
  ['birth', (head) => /рожд|birth|born|^d ?o ?b$|^д ?р$/.test(head)],
  ['sex', (head) => /(^| )(пол|sex|gender)( |$)/.test(head)],
  [
    'death',
    (head) =>
      (DATE.test(head) && (DEATH.test(head) || /событи|случа|event|claim/.test(head))) || head === 'dod',
  ],
  [
    'outcome',
    (head) =>
      !DATE.test(head) &&
      /причин|исход|основани|reason|cause|outcome|decrement|how.*end|(exit|end|termination) (type|mode|code)/.test(
        head,
      ),
  ],
  [
    'outcome',
    (head) =>
      !DATE.test(head) &&
      (/статус|состояни|результат|событи|status|state$|result|event/.test(head) || DEATH.test(head)),
  ],
  [
    'end',
    (head) =>
      /прекращ|расторж|выбыт|выход|закрыт|факт.*оконч|оконч.*факт|terminat|exit|cessation|cancel|lapse|clos|actual end/.test(
        head,
      ),
  ],
  [
    'expiry',
    (head) => /оконч|конец|конца|истеч|заверш|(^| )(по|до|end|to|stop)( |$)|expir|matur|^enddate/.test(head),
  ],
  ['start', (head) => /начал|вступл|(^| )(с|from)( |$)|start|incept|commenc|effective|entry|begin/.test(head)],
  [
    'start',
    (head) => /заключ|выдач|выпуск|issue/.test(head) || (DATE.test(head) && /договор|полис|policy/.test(head)),
  ],
  [
    'policy',
    (head) =>
      /(№|номер|код|id|ид).*(договор|полис|policy|contract)|^(pol(icy)?|contract|договор|полис) ?(no|nr|num|number|id|ref|#|№|номер)?$/.test(
        head,
      ),
  ],
  ['policy', (head) => /^(id|номер|№|no|number)$/.test(head)],
];

/** "BirthDate", "birth_date" and «Дата  рождения» read alike. */
const plain = (text: string): string =>
  text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/[^\p{L}\d№#]+/gu, ' ')
    .trim();

/** The role of a column with this head, and how sure that is: the lower, the surer. */
export function roleOf(head: string): { role: Role; rank: number } | undefined {
  const text = plain(head);
  const rank = text.length > 80 ? -1 : HEADS.findIndex(([, fits]) => fits(text));
  const role = HEADS[rank]?.[0];
  return role && { role, rank };
}

/** A value as it is compared: case and stray spaces do not tell outcomes apart. */
export const spelling = (value: string): string => value.toLowerCase().replace(/\s+/g, ' ').trim();

/** Under a head such as «Умер», a mere yes is a death. Another person's death is none. */
export const meansDeath = (value: string, head: string): boolean =>
  (DEATH.test(value) && !/страховател|выгодоприобр|holder|owner|payer|benefici|^(не|not?) /.test(value)) ||
  /^(d|dth)$/.test(value) ||
  (DEATH.test(plain(head)) && /^(1|да|д|y|yes|true|истина)$/.test(value));

export const meansEnded = (value: string): boolean =>
  /расторг|расторж|прекращ|аннулир|выкуп|дожити|истек|оконч|заверш|lapse|surrender|cancel|terminat|matur|expir|withdr/.test(
    value,
  ) && !/^(не|not?) /.test(value);

export const meansRisk = (value: string): boolean =>
  !DEATH.test(value) &&
  /инвалид|заболев|травм|нетрудосп|(^| )соз( |$)|disab|illness|injur|(^| )(ci|tpd)( |$)/.test(value);
