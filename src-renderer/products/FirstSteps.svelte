<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import X from '@lucide/svelte/icons/x';
  import { run } from '../app/commands.svelte';
  import { company } from '../app/company.svelte';
  import { focusNamed } from '../form/focus';
  import { environment, t } from '../shared/environment.svelte';
  import IconButton from '../shared/IconButton.svelte';
  import { Query } from '../shared/query.svelte';

  const { issued }: { issued: boolean } = $props();
  const tables = new Query('listTables', () => []);
  const bases = new Query('listBases', () => []);
  const steps = $derived([
    [t('Name your company', 'Указать страховщика'), !!company.value.company, 'settings'],
    [t('Bring in a table', 'Загрузить таблицу'), tables.value?.some(({ bundled }) => !bundled), 'tables'],
    [t('Set the company’s basis', 'Задать базис страховщика'), !!bases.value?.length, 'bases'],
    [t('Issue a first filing', 'Выпустить первый документ'), issued, 'newProduct'],
  ] as const);
</script>

{#if tables.value && bases.value && steps.some(([, done]) => !done)}
  <section class="callout row wrap" aria-label={t('First steps', 'Первые шаги')}>
    <h2>{t('First steps', 'Первые шаги')}</h2>
    {#each steps as [name, done, command] (command)}
      <button
        type="button"
        class:quiet={done}
        class:muted={done}
        onclick={() => (run(command), command === 'settings' && focusNamed({ name: 'company' }))}
      >
        {#if done}<CircleCheck role="img" aria-label={t('done', 'выполнено')} />{:else}<Circle />{/if}{name}
      </button>
    {/each}
    <span class="grow"></span>
    <IconButton
      icon={X}
      label={t('Hide the first steps', 'Скрыть первые шаги')}
      onclick={() => environment.prefer({ hideSteps: true })}
    />
  </section>
{/if}

<style>
  h2 {
    margin-right: var(--gap-2);
  }

  .quiet :global(svg) {
    color: var(--good);
  }
</style>
