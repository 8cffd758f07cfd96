<script lang="ts">
  import Blocks from '../document/Blocks.svelte';
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import { Query } from '../shared/query.svelte';
  import Scroll from '../shared/Scroll.svelte';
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
<Scroll label={t('Formulas', 'Формулы')}>
  <Failure problems={formulas.problems} />
  <Blocks blocks={formulas.value ?? []} />
</Scroll>
