// A note beside a workspace says who has it open. It names them, and keeps others out where a drive's locks do not.

import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import * as z from 'zod';
import { ifPossible } from '../files/temporary';
import { words, type Words } from '../text/language';

const holderSchema = z.object({ user: z.string().max(100), machine: z.string().max(100), token: z.string() });
type Holder = z.infer<typeof holderSchema>;

const RENEWED_EVERY = 20_000;
/** A note this old was left by a crash. */
const LAPSES_AFTER = 120_000;

const noteOf = (file: string): string => `${file}.lock`;

function holderOf(file: string): (Holder & { age: number }) | undefined {
  try {
    const note = noteOf(file);
    return {
      ...holderSchema.parse(JSON.parse(readFileSync(note, 'utf8'))),
      age: Date.now() - statSync(note).mtimeMs,
    };
  } catch {
    return undefined;
  }
}

/** Who has it open on another computer. On this one, SQLite's own lock is the judge. */
export function openElsewhere(file: string, evenIfLapsed = false): Words | undefined {
  const holder = holderOf(file);
  if (!holder || holder.machine === hostname() || (holder.age > LAPSES_AFTER && !evenIfLapsed))
    return undefined;
  const who = [holder.user, holder.machine].filter(Boolean).join(', ');
  return words(
    `it is open on another computer (${who}), and only one person can work in it at a time; ask them to close it. After a crash there, it is free in two minutes`,
    `она открыта на другом компьютере (${who}), а работать в ней можно только по одному; попросите закрыть ее. После сбоя на том компьютере она освободится через две минуты`,
  );
}

export class Claim {
  private readonly own: Holder = {
    user: process.env['USERNAME'] ?? process.env['USER'] ?? '',
    machine: hostname(),
    token: randomUUID(),
  };
  private readonly timer = setInterval(() => this.isLost(), RENEWED_EVERY).unref();
  private renewed = 0;
  private lost = false;

  constructor(private readonly file: string) {
    this.renew();
  }

  /** Someone else took the workspace while this computer slept or was cut off. */
  isLost(): boolean {
    if (this.lost || Date.now() - this.renewed < RENEWED_EVERY / 2) return this.lost;
    this.lost = (holderOf(this.file) ?? this.own).token !== this.own.token;
    if (!this.lost) this.renew();
    return this.lost;
  }

  release(): void {
    clearInterval(this.timer);
    if (holderOf(this.file)?.token === this.own.token) ifPossible(() => rmSync(noteOf(this.file)));
  }

  private renew(): void {
    this.renewed = Date.now();
    ifPossible(() => writeFileSync(noteOf(this.file), JSON.stringify(this.own)));
  }
}
