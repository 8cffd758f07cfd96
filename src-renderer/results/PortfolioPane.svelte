<script lang="ts">
  import Answer from '../document/Answer.svelte';
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import { Query } from '../shared/query.svelte';

  const { session }: { session: Session } = $props();
  const risk = new Query('portfolio', () => session.request && [session.request], 200);
</script>

<Answer label={t('Portfolio risk', 'Риск портфеля')} blocks={risk.value} problems={risk.problems} />
