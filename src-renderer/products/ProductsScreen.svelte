<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { navigation } from '../app/navigation.svelte';
  import type { ResultOf } from '../shared/api';
  import Dialog from '../shared/Dialog.svelte';
  import { t } from '../shared/environment.svelte';
  import { asMoment, asPercent } from '../shared/format';
  import IconButton from '../shared/IconButton.svelte';
  import { attempt } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import Title from '../shared/Title.svelte';
  import VerificationDialog from '../shared/VerificationDialog.svelte';
  import Templates from './Templates.svelte';

  const products = new Query('listProducts', () => []);
  let doomed = $state.raw<{ id: number; name: string }>();

  let verified = $state.raw<ResultOf<'verifyFile'>>();
  const verify = async () => (verified = await attempt('verifyFile'));
  const open = async () => navigation.openProduct(await attempt('openProductFile'));

  async function remove(id: number) {
    doomed = undefined;
    await attempt('deleteProduct', id);
    await products.refresh();
  }
</script>

<header class="bar">
  <Title text={t('Products', 'Продукты')} /><span class="grow"></span>
  <button type="button" onclick={verify}>{t('Verify a PDF…', 'Проверить PDF…')}</button>
  <button type="button" onclick={open}>{t('Open a file…', 'Открыть файл…')}</button>
</header>
{#if verified}<VerificationDialog result={verified} onclose={() => (verified = undefined)} />{/if}
<div class="scroll">
  <div class="page stack">
    {#if products.value?.length}
      <div class="card">
        <table class="list">
          <thead>
            <tr>
              <th>{t('Name', 'Название')}</th>
              <th>{t('Company', 'Страховщик')}</th>
              <th class="figure">{t('Interest', 'Норма доходности')}</th>
              <th class="figure">{t('Programmes', 'Программ')}</th>
              <th>{t('Changed', 'Изменен')}</th>
              <th><span class="unseen">{t('Actions', 'Действия')}</span></th>
            </tr>
          </thead>
          <tbody>
            {#each products.value as product (product.id)}
              <tr>
                <th scope="row">
                  <button type="button" class="link" onclick={() => navigation.openProduct(product.id)}>
                    {product.name}
                  </button>
                  {#if product.unfinished}<span class="badge warning">
                      {t('has errors', 'есть ошибки')}
                    </span>{/if}
                </th>
                <td>{product.company}</td>
                <td class="figure">{asPercent(product.interest)}</td>
                <td class="figure">{product.programmes}</td>
                <td class="muted">{asMoment(product.updatedAt)}</td>
                <td class="figure">
                  <IconButton icon={Trash} label={t('Delete', 'Удалить')} onclick={() => (doomed = product)} />
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
      </div>
    {/if}
    <h2>{t('New product from a template', 'Новый продукт по шаблону')}</h2>
    <Templates />
  </div>
</div>

{#if doomed}
  {@const { id, name } = doomed}
  <Dialog title={t('Delete the product?', 'Удалить продукт?')} onclose={() => (doomed = undefined)}>
    <p class="padded">{name}</p>
    {#snippet actions()}
      <button type="button" onclick={() => (doomed = undefined)}>{t('Keep', 'Оставить')}</button>
      <button type="button" class="primary" onclick={() => remove(id)}>{t('Delete', 'Удалить')}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .page {
    max-width: 1160px;
    margin: 0 auto;
    padding: var(--gap-5);
  }

  h2 {
    margin-top: var(--gap-3);
  }
</style>
