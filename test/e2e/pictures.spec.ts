import { expect, shot, test } from './application';

// SHOTS=docs/pictures npm test -- window pictures
for (const [language, template, tabs] of [
  ['en', /^Endowment insurance/, ['Loading', 'Tests', 'Justification', 'Profit']],
  ['ru', /^Смешанное страхование жизни/, ['Нагрузка', 'Тесты', 'Обоснование', 'Прибыль']],
]) {
  test(`the guide’s pictures show a worked rate and a profit test: ${language}`, async ({ app }) => {
    const page = await app.start({ language, size: [1366, 768] });
    await app.button(template).click();
    await app.tab(tabs[0]);
    await app.cell(3, 0).click();
    await expect(page.getByRole('complementary').getByRole('table').first()).toBeInViewport();
    await page.locator('header .badge.warning').waitFor();
    await shot(page, `editor-${language}`);
    await app.tab(tabs[1]);
    await app.tab(tabs[2]);
    await page.getByRole('radio', { name: tabs[3] }).check();
    await expect(page.getByRole('definition')).toHaveCount(4);
    await shot(page, `profit-${language}`);
  });
}
