<script lang="ts">
  import Dialog from '../shared/Dialog.svelte';
  import { environment, t } from '../shared/environment.svelte';
  import { Query } from '../shared/query.svelte';
  import Scroll from '../shared/Scroll.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const licences = new Query('licences', () => []);
</script>

<Dialog title="{t('Tarifnik', 'Тарифник')} {environment.current.version}" size="wide" {onclose}>
  <div class="padded stack">
    <p>
      {t(
        'The formula that is printed is the formula that is computed. Free under the MIT licence; works offline.',
        'Какая формула напечатана, по такой и выполнен расчет. Распространяется по лицензии MIT, работает без сети.',
      )}
    </p>
    <p class="muted">
      {t('Workspace', 'Рабочая область')}: <span class="path">{environment.current.workspace}</span>
    </p>
  </div>
  <Scroll label={t('Licences of the components', 'Лицензии компонентов')}>
    <h2>{t('Licences of the components', 'Лицензии компонентов')}</h2>
    <p class="small" lang="en">{licences.value}</p>
  </Scroll>
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
