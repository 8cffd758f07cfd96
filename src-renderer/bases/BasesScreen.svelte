<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { navigation } from '../app/navigation.svelte';
  import Check from '../form/Check.svelte';
  import Empty from '../shared/Empty.svelte';
  import { t } from '../shared/environment.svelte';
  import Menu from '../shared/Menu.svelte';
  import { attempt } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import Select from '../shared/Select.svelte';
  import Title from '../shared/Title.svelte';
  import BasisEditor from './BasisEditor.svelte';

  const bases = new Query('listBases', () => []);
  const shown = $derived(bases.value?.find(({ id }) => id === navigation.basis) ?? bases.value?.[0]);

  async function create() {
    const id = await attempt('createBasis', {});
    await bases.refresh();
    navigation.basis = id;
  }
</script>

<header class="bar">
  <Title text={t('Bases', 'Базисы')} />
  {#if bases.value && shown}
    <Select
      aria-label={t('Basis', 'Базис')}
      options={bases.value.map(({ id, named }) => [id, named.name] as const)}
      bind:value={() => shown.id, (id) => (navigation.basis = id)}
    />
    <Check
      label={t('The default for new products', 'По умолчанию для новых продуктов')}
      bind:checked={
        () => shown.isDefault,
        (on) => attempt('makeDefaultBasis', on ? shown.id : null).then(() => bases.refresh())
      }
    />
    <span class="grow"></span>
    <Menu
      label={t('Delete…', 'Удалить…')}
      actions={[
        [
          t(
            'Delete this basis; its products keep their figures',
            'Удалить базис; значения в продуктах останутся',
          ),
          () => attempt('deleteBasis', shown.id).then(() => bases.refresh()),
        ],
      ]}
    >
      <Trash />{t('Delete…', 'Удалить…')}
    </Menu>
    <button type="button" onclick={create}><Plus />{t('New basis', 'Новый базис')}</button>
  {/if}
</header>
{#if shown}
  {#key shown.id}<BasisEditor stored={shown} onsaved={() => bases.refresh()} />{/key}
{:else if bases.value}
  <Empty
    text={t(
      'A basis keeps your tables, interest, risks and loading once, for all your products. Start one here, or keep a product’s from its Basis tab.',
      'Базис хранит таблицы, норму доходности, риски и нагрузку для всех ваших продуктов. Создайте его здесь или сохраните из готового продукта на вкладке «Базис».',
    )}
  >
    <button type="button" class="primary" onclick={create}>{t('New basis', 'Новый базис')}</button>
  </Empty>
{/if}
