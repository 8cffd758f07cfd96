import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen } from 'electron';
import { EVENT_CHANNEL, ORIGIN, type WindowEvent } from './channels';
import type { Settings } from './settings';

const AFTER_CRASH = 300;
const USUAL_SIZE = { width: 1440, height: 900 };

/** The remembered place, unless it was on a display that has since been unplugged. */
function startingBounds({ values: { bounds } }: Settings) {
  const { workArea } = bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay();
  const { width, height } = bounds ?? USUAL_SIZE;
  const size = { width: Math.min(width, workArea.width), height: Math.min(height, workArea.height) };
  const visible =
    bounds &&
    Math.abs(bounds.x - workArea.x) < workArea.width - 100 &&
    Math.abs(bounds.y - workArea.y) < workArea.height - 100;
  return visible ? { x: bounds.x, y: bounds.y, ...size } : size;
}

/** `folder` holds the built main process. */
export function createWindow(settings: Settings, folder: string): BrowserWindow {
  const window = new BrowserWindow({
    ...startingBounds(settings),
    minWidth: 1024,
    minHeight: 600,
    title: 'Tarifnik',
    icon: join(folder, '..', 'window', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#f5f6f8',
    webPreferences: {
      preload: join(folder, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (settings.values.bounds?.maximised) window.maximize();
  window.on('close', () =>
    settings.update({ bounds: { ...window.getNormalBounds(), maximised: window.isMaximized() } }),
  );
  // Every edit is already in the store, so a fresh page loses nothing.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason !== 'clean-exit') setTimeout(() => window.isDestroyed() || window.reload(), AFTER_CRASH);
  });
  void window.loadURL(`${ORIGIN}/index.html`);
  return window;
}

export function tell(window: BrowserWindow, event: WindowEvent): void {
  if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, event);
}
