<script lang="ts">
  import Picker from '../form/Picker.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { environment, t } from '../shared/environment.svelte';
  import CompanyFields from './CompanyFields.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { preferences } = $derived(environment.current);
  const system = $derived(['system', t('As in the system', 'Как в системе')] as const);
</script>

<Dialog title={t('Settings', 'Настройки')} {onclose}>
  <div class="scroll">
    <div class="fields padded">
      <Picker
        label={t('Language of the window', 'Язык интерфейса')}
        options={[system, ['ru', 'Русский'], ['en', 'English']] as const}
        bind:value={() => preferences.language, (language) => environment.prefer({ language })}
      />
      <Picker
        label={t('Theme', 'Оформление')}
        options={[system, ['light', t('Light', 'Светлое')], ['dark', t('Dark', 'Темное')]] as const}
        bind:value={() => preferences.theme, (theme) => environment.prefer({ theme })}
      />
    </div>
    <CompanyFields />
  </div>
  {#snippet actions()}<button type="button" class="primary" onclick={onclose}>
      {t('Done', 'Готово')}
    </button>{/snippet}
</Dialog>
