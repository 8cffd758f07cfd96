<script lang="ts">
  import Answer from '../document/Answer.svelte';
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import { Query } from '../shared/query.svelte';
  import ProgrammeSelect from './ProgrammeSelect.svelte';

  const { session }: { session: Session } = $props();
  const formulas = new Query('formulas', () => session.request && [session.request]);
</script>

<div class="bar">
  <ProgrammeSelect {session} />
  <span class="muted clipped">
    {t(
      'These formulas are printed, and check the rates before each export.',
      'Эти формулы печатаются; перед экспортом по ним сверяются ставки.',
    )}
  </span>
</div>
<Answer label={t('Formulas', 'Формулы')} blocks={formulas.value} problems={formulas.problems} />
