import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, test as base, expect, type ElectronApplication, type Page } from '@playwright/test';
import { removeScratchFolders, scratchFolder } from '../support/scratch';

interface Options {
  language?: string;
  theme?: string;
  size?: [number, number];
  executable?: string;
  args?: string[];
  env?: Record<string, string>;
}

/** The real application in real Electron, with a data folder of its own that survives a restart. */
export class Application {
  readonly folder = scratchFolder();
  readonly errors: string[] = [];
  readonly requests: string[] = [];
  electron!: ElectronApplication;
  page!: Page;
  private readonly data = join(this.folder, 'data');
  private options: Options = {};
  private running = false;

  async start(options: Options = this.options) {
    const { language = 'en', theme = 'light', size: [width, height] = [1280, 720] } = (this.options = options);
    const { data } = this;
    const command = this.command();
    mkdirSync(data, { recursive: true });
    if (!existsSync(join(data, 'settings.json')))
      writeFileSync(join(data, 'settings.json'), JSON.stringify({ language, theme }));
    this.electron = await _electron.launch({
      executablePath: command.executable,
      args: command.args,
      colorScheme: null,
      env: options.env,
    });
    this.running = true;
    this.page = await this.electron.firstWindow();
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    this.page.on('pageerror', (error) => this.errors.push(String(error)));
    this.page.on(
      'request',
      (request) => !/^(tarifnik|blob|data):/.test(request.url()) && this.requests.push(request.url()),
    );
    await this.inMain(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
      [width, height],
    );
    await this.page.getByRole('navigation').waitFor();
    return this.page;
  }

  private command() {
    const runtime = JSON.parse(process.env.TARIFNIK_LAUNCH ?? 'null');
    if (!runtime) throw new Error('Run these tests with: npm test -- window');
    const { executable = runtime.executable, args = [] } = this.options;
    return {
      executable,
      args: [...runtime.args, '--disable-background-networking', `--user-data-dir=${this.data}`, ...args],
    };
  }

  /** Another process on the same data folder; it is killed if it stays. */
  startAgain() {
    const { executable, args } = this.command();
    return spawn(executable, args, { stdio: 'ignore', timeout: 30_000, killSignal: 'SIGKILL' });
  }

  async stop() {
    if (this.running) await this.electron.close();
    this.running = false;
  }

  async restart() {
    await this.stop();
    return this.start();
  }

  /**
   * Runs `work` in the main process, in a turn of its own. Playwright's own `evaluate` interrupts whatever runs there,
   * so it sees half-done work, and its answer can be garbage collected before that work ends.
   */
  inMain<Argument, Answer>(
    work: (electron: typeof Electron, argument: Argument) => Answer,
    argument?: Argument,
  ) {
    // eslint-disable-next-line no-restricted-syntax
    return this.electron.evaluate(
      async (electron, call): Promise<Awaited<Answer>> => {
        await new Promise((resolve) => setImmediate(resolve));
        return globalThis.eval(`(${call.source})`)(electron, call.argument);
      },
      { source: String(work), argument },
    );
  }

  /** Native dialogs cannot be driven, so the next one answers with this file. */
  async willSaveAs(name: string) {
    const filePath = join(this.folder, name);
    await this.inMain(
      ({ dialog }, path) => void (dialog.showSaveDialog = async () => ({ canceled: false, filePath: path })),
      filePath,
    );
    return filePath;
  }

  async willOpen(...files: string[]) {
    await this.inMain(
      ({ dialog }, filePaths) => void (dialog.showOpenDialog = async () => ({ canceled: false, filePaths })),
      files,
    );
  }

  menu = (id: string) =>
    this.inMain(({ Menu }, item) => Menu.getApplicationMenu().getMenuItemById(item).click(), id);

  field = (label: string) =>
    this.page.getByLabel(label, { exact: true }).and(this.page.locator(':not([type=radio])'));
  button = (name: string | RegExp) => this.page.getByRole('button', { name, exact: true });
  tab = (name: string) => this.page.getByRole('tab', { name: new RegExp(`^${name}`) }).click();

  /** A cell of the grid on screen, by its row and column from 0. */
  cell = (row: number, column: number) => this.page.locator(`[data-row="${row}"][data-column="${column}"]`);

  /** Takes the first thing that the open search finds. */
  async choose(text: string) {
    await this.page.getByRole('dialog').getByRole('combobox').fill(text);
    await this.page.getByRole('listbox').getByRole('option').first().waitFor();
    await this.page.keyboard.press('Enter');
  }

  async goTo(text: string) {
    await this.page.keyboard.press('Control+K');
    await this.choose(text);
  }

  async openExample() {
    await this.page.getByRole('rowheader').getByRole('button').first().click();
    await this.cell(0, 0).waitFor();
  }
}

export const test = base.extend<{ app: Application }>({
  // Playwright reads the fixtures that a fixture needs from this pattern, even when it needs none.
  // eslint-disable-next-line no-empty-pattern
  app: async ({}, use) => {
    const app = new Application();
    await use(app);
    await app.stop();
    removeScratchFolders();
    expect(app.errors).toEqual([]);
    expect(app.requests).toEqual([]);
  },
});

export { expect };

/** With SHOTS set to a folder, a picture of the window to look at. */
export const shot = (page, name) =>
  process.env.SHOTS && page.screenshot({ path: `${process.env.SHOTS}/${name}.png` });
