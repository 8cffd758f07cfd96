import { BUNDLED_TABLES } from '../../mortality/bundled';
import type { MortalityTable, Sex } from '../../mortality/table';
import { lastOf } from '../../numeric/lists';
import { mortalitySourcesOf } from '../../product/mortality-sources';
import { programmeName, SEX_NAMES } from '../../product/names';
import { hasFileName, sexNamed, yearOf } from '../../product/table-facts';
import { tableWarnings } from '../../product/table-warnings';
import { inBoth, labelIn, words } from '../../text/language';
import { problemIf } from '../../text/problem';
import { fieldOf, type Reviewed, type Rule } from '../finding';

// Whether each mortality table is the one that the user thinks it is.

const MOST_YEARS_OLD = 15;

function tablesOf({ product, library, sexes }: Reviewed) {
  return mortalitySourcesOf(product).flatMap(({ path, source }) => {
    const id = 'table' in source ? source.table : '';
    const table: MortalityTable | undefined =
      'table' in source ? library.get(id) : 'file' in source ? undefined : source;
    if (!table) return [];
    const bundled = [...BUNDLED_TABLES].find(
      ([, it]) => String(it.table.lx ?? it.table.qx) === String(table.lx ?? table.qx),
    );
    const name = inBoth((language) => labelIn(table.name ?? SEX_NAMES[lastOf(path) as Sex], language));
    return {
      path,
      table,
      name,
      bundled: bundled?.[1],
      sex: sexes?.get(id) ?? bundled?.[1].sex ?? sexNamed(table),
    };
  });
}

export const TABLE_RULES: Rule[] = [
  {
    code: 'table-other-sex',
    severity: 'warning',
    title: words('A table of the other sex is used', 'Использована таблица смертности другого пола'),
    ofProduct: (reviewed) =>
      tablesOf(reviewed).flatMap(({ path, name, sex = 'unisex' }) => {
        const usedFor = lastOf(path) as Sex;
        if (sex === 'unisex' || usedFor === 'unisex' || sex === usedFor) return [];
        const message = words(
          `The table “${name.en}” is of ${SEX_NAMES[sex].en}, but prices ${SEX_NAMES[usedFor].en}. At working ages men’s mortality is often two or three times women’s.`,
          `Таблица «${name.ru}» (${SEX_NAMES[sex].ru}) применяется к другому полу (${SEX_NAMES[usedFor].ru}). В трудоспособных возрастах смертность мужчин нередко в два-три раза выше, чем женщин.`,
        );
        return { path, message };
      }),
  },
  {
    code: 'sample-table',
    severity: 'warning',
    title: words('A sample mortality table is used', 'Использована таблица смертности из примеров'),
    ofProduct: (reviewed) =>
      tablesOf(reviewed).flatMap(({ path, name, table, bundled }) => {
        const why =
          yearOf(table) === undefined
            ? words('its population is invented', 'ее население вымышлено')
            : words(
                'it is over fifteen years old, and mortality has changed since',
                'она старше пятнадцати лет, и смертность с тех пор изменилась',
              );
        return problemIf(
          bundled?.sample === true,
          path,
          words(
            `The table “${name.en}” is bundled as a sample: ${why.en}. Replace it with a current one.`,
            `Таблица «${name.ru}» встроена как образец: ${why.ru}. Замените ее актуальной.`,
          ),
        );
      }),
  },
  {
    code: 'table-old',
    severity: 'warning',
    title: words('A mortality table is over fifteen years old', 'Таблица смертности старше пятнадцати лет'),
    ofProduct(reviewed) {
      const now = Number(
        reviewed.product.document?.approval?.date?.slice(0, 4) ?? reviewed.thisYear ?? Infinity,
      );
      return tablesOf(reviewed).flatMap(({ path, name, table, bundled }) => {
        const year = yearOf(table) ?? now;
        return problemIf(
          !bundled?.sample && now - year > MOST_YEARS_OLD,
          path,
          words(
            `The table “${name.en}” is of ${year}, over fifteen years ago, and mortality has changed since. Use a current one, or give your reason.`,
            `Таблица «${name.ru}» относится к ${year} году: ей больше пятнадцати лет, и смертность с тех пор изменилась. Возьмите актуальную таблицу или обоснуйте выбор.`,
          ),
        );
      });
    },
  },
  {
    code: 'margin-wrong-way',
    severity: 'warning',
    title: words('A table’s margin lowers the rates', 'Надбавка к таблице смертности снижает ставки'),
    ofProduct: ({ pricing }) =>
      pricing.tariffs.flatMap((tariff) => {
        const { benefits } = tariff.programme;
        const onLife = benefits.every(({ kind }) => ['survival', 'annuity', 'premium-refund'].includes(kind));
        const onDeath = benefits.every(({ kind }) => ['death', 'family-income', 'event'].includes(kind));
        const name = programmeName(tariff.programme);
        const message = words(
          `The margin in this table works against “${name}”: ${onLife ? 'more' : 'fewer'} deaths make it cheaper. Use a table with a margin of the other sign.`,
          `Надбавка в этой таблице занижает ставки программы «${name}»: чем ${onLife ? 'выше' : 'ниже'} смертность, тем она дешевле. Нужна таблица с надбавкой другого знака.`,
        );
        return [...tariff.basis.mortality].flatMap(([sex, { origin }]) => {
          const margin = ('table' in origin && origin.table.study?.margin) || 0;
          return problemIf(
            margin > 0 ? onLife : margin < 0 && onDeath,
            fieldOf(tariff, 'basis', 'mortality', sex),
            message,
          );
        });
      }),
  },
  {
    code: 'table-untitled',
    severity: 'warning',
    title: words('A mortality table has no title', 'У таблицы смертности нет названия'),
    ofProduct: (reviewed) =>
      tablesOf(reviewed).flatMap(({ path, name, table }) =>
        problemIf(
          hasFileName(table),
          path,
          words(
            `The table “${name.en}” has only its file’s name, which tells a reader nothing of its population or year. Give it a title and a source.`,
            `У таблицы «${name.ru}» вместо названия имя файла: из него не ясно, к какому населению и году она относится. Укажите название и источник.`,
          ),
        ),
      ),
  },
  {
    code: 'table-doubtful',
    severity: 'warning',
    title: words('A mortality table has doubtful values', 'В таблице смертности есть сомнительные значения'),
    ofProduct: (reviewed) =>
      tablesOf(reviewed).flatMap(({ path, name, table, bundled }) =>
        (bundled ? [] : tableWarnings(table))
          .slice(0, 3)
          .map((it) => ({ path, message: inBoth((language) => `${name[language]}: ${it[language]}`) })),
      ),
  },
];
