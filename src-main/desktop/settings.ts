import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { writeWhole } from '../files/disk';
import { LANGUAGES } from '../text/language';

export const preferencesSchema = z.object({
  language: z.enum(['system', ...LANGUAGES]).catch('system'),
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  editorWidth: z.number().min(380).max(900).catch(470),
  hideSteps: z.boolean().catch(false),
});

const settingsSchema = preferencesSchema.extend({
  bounds: z
    .object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximised: z.boolean() })
    .optional()
    .catch(undefined),
  /** The last one opened comes first. */
  workspaces: z.array(z.string()).catch([]),
  /** Until the user has dismissed it: the open workspace is a restored copy, and their own is elsewhere. */
  restored: z
    .object({ workspace: z.string(), backup: z.string(), from: z.string() })
    .optional()
    .catch(undefined),
  sourceFolder: z.string().optional().catch(undefined),
  exportFolder: z.string().optional().catch(undefined),
});

export type Preferences = z.infer<typeof preferencesSchema>;
type Values = z.infer<typeof settingsSchema>;

/** What belongs to the user rather than to a workspace. Losing it loses no work, so a bad file gives the defaults. */
export class Settings {
  values: Values;

  constructor(private readonly file: string) {
    try {
      this.values = settingsSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
    } catch {
      this.values = settingsSchema.parse({});
    }
  }

  update(changes: Partial<Values>): void {
    this.values = { ...this.values, ...changes };
    try {
      writeWhole(this.file, JSON.stringify(this.values, null, 2));
    } catch (error) {
      console.warn(String(error));
    }
  }
}
