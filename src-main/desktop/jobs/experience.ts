import { readExperience } from '../../experience';
import { ratesOf } from '../../experience/rates';
import type { ReadingChoices, SexTotals } from '../../experience/reading';
import { outcomeFor, type StudyChoices } from '../../experience/study';
import { viewOf } from '../../export/view';
import { localDate } from '../../files/clock';
import { largeFile } from '../../files/disk';
import { studyBlocks } from '../../filing/experience';
import type { Study } from '../../mortality/study';
import { livesName } from '../../product/names';
import { type Label, type Language } from '../../text/language';
import type { Progress } from './job';

export const readPolicies = (
  { file, choices }: { file: string; choices: ReadingChoices },
  progress: Progress,
) => readExperience(largeFile(file), choices, localDate(), progress);

export interface StudyRequest {
  lives: { totals: SexTotals; facts: Pick<Study, 'period' | 'records' | 'standard'> }[];
  choices: StudyChoices;
  language: Language;
}

export const studyTables = ({ lives, choices, language }: StudyRequest) =>
  lives.map(({ totals, facts }) => {
    const { sex, observed, made, problems } = outcomeFor(totals, choices, facts);
    const name = livesName(sex);
    const subject = { study: observed, rates: made?.rates, name, risk: choices.risk ?? false };
    const blocks = viewOf(studyBlocks(subject, made?.study, language), language);
    return { sex, name, table: made?.table, cautions: made?.cautions ?? [], problems, blocks };
  });

export const storedStudy = (stored: { study: Study; name: Label; risk: boolean; language: Language }) =>
  viewOf(
    studyBlocks({ ...stored, rates: ratesOf(stored.study) }, stored.study, stored.language),
    stored.language,
  );
