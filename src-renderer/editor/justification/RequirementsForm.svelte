<script lang="ts">
  import { programmeName } from '@main/product/names';
  import type { Requirement } from '@main/product/requirement-schema';
  import { REQUIREMENT_ROWS } from '@main/product/requirement-text';
  import type { Product } from '@main/product/schema';
  import AddButton from '../../form/AddButton.svelte';
  import Check from '../../form/Check.svelte';
  import { date, percentage, plainText, roubles } from '../../form/codecs';
  import { append, removeAt, type Field } from '../../form/form.svelte';
  import Input from '../../form/Input.svelte';
  import Item from '../../form/Item.svelte';
  import PastedInput from '../../form/PastedInput.svelte';
  import Section from '../../form/Section.svelte';
  import { t } from '../../shared/environment.svelte';
  import { attempt, notices } from '../../shared/notices.svelte';
  import { Query } from '../../shared/query.svelte';

  const { product }: { product: Field<Product> } = $props();
  const requirements = $derived(product.at('requirements'));
  const kept = new Query('listRequirements', () => []);

  async function keep(requirement: Partial<Requirement>) {
    if (await attempt('keepRequirement', requirement))
      notices.tell({
        tone: 'good',
        text: t('The table is kept for other products.', 'Таблица сохранена для других продуктов.'),
      });
    await kept.refresh();
  }

  async function forget(id: number) {
    await attempt('forgetRequirement', id);
    await kept.refresh();
  }

  function exempt(index: number, id: string, on: boolean) {
    const field = requirements.at(index).at('exempt').at('programmes');
    const ids = product.value.programmes
      .map((it) => it.id)
      .filter((it) => (it === id ? on : field.value?.includes(it)));
    field.set(ids.length > 0 ? ids : undefined);
  }
</script>

<Section
  title={t('Requirements', 'Требования к выплатам')}
  note={t(
    'Least amounts as multiples of the premiums. None is built in: enter those in force.',
    'Наименьшие выплаты в долях взносов. Встроенных таблиц нет: введите действующую.',
  )}
>
  {#each requirements.value ?? [] as value, index (index)}
    {@const own = requirements.at(index)}
    <Item title={value.name || t('Requirements', 'Требования')} onremove={() => removeAt(requirements, index)}>
      <Input field={own.at('name')} codec={plainText} label={t('Name of the act', 'Название акта')} />
      <Input field={own.at('date')} codec={date} label={t('Its date', 'Дата акта')} />
      <PastedInput
        field={own.at('rows')}
        list={REQUIREMENT_ROWS}
        label={t('A line for each least amount', 'По строке на требование')}
        placeholder={t('death; 18–30; to 5; single; —; —; 2', 'смерть; 18–30; до 5; единовременно; —; —; 2')}
      />
      <Input field={own.at('keyRate')} codec={percentage} label={t('Key rate', 'Ключевая ставка')} />
      <Input
        field={own.at('exempt').at('premiumFrom')}
        codec={roubles}
        label={t('Exempt from a premium of', 'Не применять при взносе от')}
        help={t('In the first year.', 'За первый год.')}
      />
      {#each product.value.programmes as programme (programme)}
        <div class="wide">
          <Check
            label={t(
              `“${programmeName(programme)}” is exempt`,
              `Не применять к программе «${programmeName(programme)}»`,
            )}
            bind:checked={
              () => !!value.exempt?.programmes?.includes(programme.id), (on) => exempt(index, programme.id, on)
            }
          />
        </div>
      {/each}
      <div class="wide">
        <button type="button" onclick={() => keep(value)}>
          {t('Keep for other products', 'Сохранить для других продуктов')}
        </button>
      </div>
    </Item>
  {/each}
  {#each kept.value ?? [] as { id, requirement } (id)}
    {#if !requirements.value?.some((it) => it.name === requirement.name && it.date === requirement.date)}
      <div class="row">
        <span class="grow">{requirement.name}, {date.write(requirement.date)}</span>
        <button type="button" class="quiet" onclick={() => forget(id)}>{t('Forget', 'Удалить')}</button>
        <button type="button" onclick={() => append(requirements, requirement)}>
          {t('Apply', 'Применить')}
        </button>
      </div>
    {/if}
  {/each}
  <AddButton
    label={t('Add a table of requirements', 'Добавить таблицу требований')}
    onclick={() => append(requirements, { name: '', date: '', rows: [] })}
  />
</Section>
