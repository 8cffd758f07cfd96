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
    <p class="small muted">
      {t(
        'The tables for 2019 and 2023 are adapted from',
        'Таблицы за 2019 и 2023 годы подготовлены по данным',
      )}:
      <span lang="en">
        United Nations, Department of Economic and Social Affairs, Population Division (2024), World Population
        Prospects 2024; CC BY 3.0 IGO.
      </span>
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
  }

  p[lang] {
    white-space: pre-wrap;
  }
</style>
