import type { Asked, Question } from '@main/calculator/questions';
import { STARTING_TABLES } from '@main/mortality/bundled';
import { Form } from '../form/form.svelte';

export const STARTING_LIFE = { mortality: STARTING_TABLES.male, age: 40 };

/** Each topic keeps its figures while the application runs. */
export const forms = {
  interest: new Form<Asked<'interest'>>({ topic: 'interest', rate: 0.05, perYear: 12 }),
  annuity: new Form<Asked<'annuity'>>({ topic: 'annuity', interest: 0.05, years: 10 }),
  payments: new Form<Asked<'payments'>>({
    topic: 'payments',
    interest: 0.05,
    payments: [
      { time: 0, amount: -1000 },
      { time: 3, amount: 1200 },
    ],
  }),
  survival: new Form<Asked<'survival'>>({ topic: 'survival', ...STARTING_LIFE, years: 10 }),
  life: new Form<Asked<'life'>>({ topic: 'life', interest: 0.05, lives: [STARTING_LIFE], term: 20 }),
};

export const calculator = $state<{ topic: Question['topic'] }>({ topic: 'interest' });
