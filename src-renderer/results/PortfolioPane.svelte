<script lang="ts">
  import Blocks from '../document/Blocks.svelte';
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import { Query } from '../shared/query.svelte';
  import Scroll from '../shared/Scroll.svelte';

  const { session }: { session: Session } = $props();
  const risk = new Query('portfolio', () => session.request && [session.request], 200);
</script>

<Scroll label={t('Portfolio risk', 'Риск портфеля')}>
  <Failure problems={risk.problems} />
  <Blocks blocks={risk.value ?? []} />
</Scroll>
