<script lang="ts">
  import type { Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import { t } from '../../shared/environment.svelte';
  import { attempt } from '../../shared/notices.svelte';

  const { logo, inherited }: { logo: Field<string | undefined>; inherited?: string | undefined } = $props();
  const shown = $derived(logo.value ?? inherited);
  const choose = async () => logo.set((await attempt('chooseLogo')) ?? logo.value);
</script>

<div class="row wide">
  {#if shown}<img src={shown} alt={t('The logo', 'Логотип')} />{/if}
  <button type="button" onclick={choose}>{t('Choose a logo…', 'Выбрать логотип…')}</button>
  {#if logo.value}<button type="button" onclick={() => logo.set(undefined)}>
      {t('Remove it', 'Убрать')}
    </button>{/if}
</div>
<GroupProblem problem={logo.problem} />

<style>
  img {
    max-width: 120px;
    max-height: 36px;
    background: white;
  }
</style>
