import type { Company } from '@main/product/company';
import type { Problem } from '@main/text/problem';
import { Field } from '../form/form.svelte';
import { call } from '../shared/api';

/** The workspace's company details, saved as they are typed. */
class CompanyDetails {
  value = $state.raw<Company>({});
  private problems = $state.raw<readonly Problem[]>([]);

  readonly field = Field.of(
    () => this.value,
    (changed) => void this.save(changed),
    () => this.problems,
  );

  async load(): Promise<void> {
    const outcome = await call('readCompany');
    if (outcome.ok) this.value = outcome.value;
  }

  private async save(changed: Company): Promise<void> {
    this.value = changed;
    const outcome = await call('saveCompany', changed);
    this.problems = outcome.ok ? [] : outcome.problems;
  }
}

export const company = new CompanyDetails();
