import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test, type Application } from './application';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Names of formats, keys and measures, which stay in Latin letters. */
const UNTRANSLATED =
  /\b(PDF|Word|Excel|CSV|TSV|xlsx?|ods|XTbML|HMD|SOA|NPV|IRR|Enter|Ctrl|Shift|English|Tarifnik|MIT|cdot|endowment|SULT|Standard Ultimate Life Table|World Population Prospects|IGO)\b|Русский|\b[0-9A-F]{4}(-[0-9A-F]{4}){3}\b/g;

/** Visits each screen, tab and dialog by position, so that it serves both languages. */
async function tour(app: Application, look: (place: string) => Promise<void>) {
  const { page } = app;
  async function eachOf(items, place: string, inner?: (index: number) => Promise<void>) {
    await items.first().waitFor();
    for (let index = 0; index < (await items.count()); index++) {
      await items.nth(index).click({ force: true });
      await look(`${place}-${index}`);
      await inner?.(index);
    }
  }
  const tabs = (list: number) => page.getByRole('tablist').nth(list).getByRole('tab');
  async function dialog(place: string, command: string) {
    await app.menu(command);
    await page.getByRole('dialog').waitFor();
    await look(place);
    await page.keyboard.press('Escape');
    await page.locator('dialog').waitFor({ state: 'detached' });
  }

  await look('products');
  await dialog('settings', 'settings');
  for (const command of ['about', 'guide', 'goTo', 'newProduct']) await dialog(command, command);
  await app.menu('filings');
  await look('no-filings');
  await app.menu('tables');
  await look('tables');
  await app.menu('calculator');
  await eachOf(tabs(0), 'calculator');
  await app.menu('products');
  await page
    .getByRole('button', { name: /^(Endowment|Смешанное)/ })
    .first()
    .click();
  await eachOf(tabs(0), 'form');
  await eachOf(
    tabs(1),
    'result',
    async (index) => index === 3 && eachOf(page.getByRole('radiogroup').first().getByRole('radio'), 'part'),
  );
  await page.locator('[role="document"]').waitFor({ timeout: 20_000 });
  await tabs(0).first().click();
  await page.locator('[name="basis.interest"]').fill('3');
  await dialog('history', 'history');
  await app.menu('issue');
  await page.locator('dialog .primary:enabled').waitFor({ timeout: 20_000 });
  await look('issue');
  await page.locator('dialog .primary').click();
  await page.getByRole('searchbox').nth(1).waitFor({ timeout: 20_000 });
  await look('filings');
  await app.menu('products');
  await page.getByRole('button', { name: /^(All products|Все продукты)$/ }).click();
  await page.getByRole('button', { name: /^(Endowment with|Смешанное страхование с)/ }).click();
  for (const tab of [2, 3]) {
    await tabs(0).nth(tab).click();
    await look(`risks-${tab}`);
  }
  await dialog('compare', 'compare');
  await tabs(0).first().click();
  await page.getByRole('button', { name: /as a basis|как базис/ }).click();
  await page.getByRole('rowheader').waitFor();
  await page.locator('[name="basis.interest"]').fill('4');
  await look('bases');
}

for (const [language, theme, size] of [
  ['ru', 'light', [1280, 720]],
  ['en', 'dark', [1920, 1080]],
] as const) {
  test(`every screen is accessible and translated: ${language}, ${theme}`, async ({ app }) => {
    test.setTimeout(240_000);
    const page = await app.start({ language, theme: process.env.THEME ?? theme, size: [...size] });
    await page.evaluate(AXE);
    const faults: string[] = [];
    await tour(app, async (place) => {
      await page.waitForTimeout(700);
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: `${process.env.SCREENSHOTS}/${language}-${place}.png` });
      const { violations, text } = await page.evaluate(async () => ({
        violations: (await globalThis.axe.run({ resultTypes: ['violations'] })).violations,
        text: [...document.querySelectorAll('body *:not([lang], [role=img], [role=img] *, .path)')]
          .flatMap((it) => [
            ...[...it.childNodes].filter((node) => node.nodeType === 3).map((node) => node.textContent),
            ...['aria-label', 'title', 'placeholder'].map((name) => it.getAttribute(name)),
          ])
          .join(' '),
      }));
      for (const { id, impact, nodes } of violations)
        if (impact === 'serious' || impact === 'critical') faults.push(`${place}: ${id} ${nodes[0].html}`);
      const foreign = text.replace(UNTRANSLATED, '').match(language === 'ru' ? /[a-z]{3,}/gi : /[а-яё]+/gi);
      if (foreign) faults.push(`${place}: untranslated ${[...new Set(foreign)].join(' ')}`);
    });
    expect(faults).toEqual([]);
  });
}
