<script lang="ts">
  import { DEFAULT_RATE_FORMAT } from '@main/product/defaults';
  import type { Product } from '@main/product/schema';
  import { company } from '../../app/company.svelte';
  import Check from '../../form/Check.svelte';
  import Choice from '../../form/Choice.svelte';
  import { date, lines, money, plainNumber, plainText } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import Input from '../../form/Input.svelte';
  import Picker from '../../form/Picker.svelte';
  import Section from '../../form/Section.svelte';
  import { t } from '../../shared/environment.svelte';
  import LogoField from './LogoField.svelte';
  import ReasonsForm from './ReasonsForm.svelte';
  import SignatoryFields from './SignatoryFields.svelte';

  const { product }: { product: Field<Product> } = $props();
  const document = $derived(product.at('document'));
  const approval = $derived(document.at('approval'));
  const saved = $derived(company.value);
  const byOrder = $derived(approval.value?.order !== undefined);
</script>

<Section title={t('Head of the document', 'Заголовок документа')}>
  <div class="fields">
    <Input field={product.at('name')} codec={plainText} label={t('Product name', 'Название продукта')} wide />
    <Input
      field={document.at('company')}
      codec={plainText}
      label={t('Company', 'Страховщик')}
      inherited={saved.company}
      wide
    />
    <LogoField logo={document.at('logo')} inherited={saved.logo} />
    <div class="wide">
      <Check
        label={t('Mark every page as a draft', 'Пометка «ПРОЕКТ» на каждой странице')}
        bind:checked={() => !!document.value?.draft, (on) => document.at('draft').set(on || undefined)}
      />
    </div>
    <Input
      field={document.at('title')}
      codec={plainText}
      label={t('Title', 'Название документа')}
      wide
      multiline
      placeholder={t('Calculation of tariff rates for the product…', 'Расчет тарифных ставок по продукту…')}
    />
    <Choice
      field={document.at('language')}
      label={t('Language of the document', 'Язык документа')}
      options={[
        ['ru', 'Русский'],
        ['en', 'English'],
      ] as const}
    />
    <Input
      field={document.at('attachedTo').at('number')}
      codec={plainText}
      label={t('Annex No.', 'Приложение №')}
    />
    <Input
      field={document.at('attachedTo').at('rules')}
      codec={plainText}
      label={t('Annex to', 'Приложение к')}
      wide
      placeholder={t('for example, the Rules of life insurance', 'например, Правилам страхования жизни')}
    />
  </div>
</Section>

<Section title={t('Approval and signature', 'Утверждение и подпись')}>
  <div class="fields">
    <Picker
      label={t('Approved', 'Утверждается')}
      options={[
        [false, t('By signature', 'Подписью')],
        [true, t('By an order', 'Приказом')],
      ]}
      bind:value={() => byOrder, (order) => approval.at('order').set(order ? '' : undefined)}
    />
    <Input field={approval.at('date')} codec={date} label={t('Date', 'Дата')} />
    {#if byOrder}
      <Input
        field={approval.at('order')}
        codec={plainText}
        empty=""
        label={t('Order No.', 'Номер приказа')}
        wide
      />
    {:else}
      <SignatoryFields who="approval" field={approval.as()} inherited={saved.approval} />
    {/if}
    <SignatoryFields who="actuary" field={document.at('actuary').as()} inherited={saved.actuary} />
    <Input
      field={document.at('actuary').at('date')}
      codec={date}
      label={t('Signed on', 'Дата подписи актуария')}
    />
  </div>
</Section>

<ReasonsForm {product} />

<Section title={t('Rates in print', 'Ставки в документе')}>
  <div class="fields">
    <Input
      field={document.at('rates').at('per')}
      codec={money}
      label={t('Per sum insured of', 'На страховую сумму')}
      placeholder={String(DEFAULT_RATE_FORMAT.per)}
      help={t('100 gives per cent.', '100 — ставки в процентах.')}
    />
    <Input
      field={document.at('rates').at('decimals')}
      codec={plainNumber}
      label={t('Decimals', 'Знаков после запятой')}
      placeholder={t('as needed', 'сколько нужно')}
      help={t('Rounded once, for print.', 'Округляются только при печати.')}
    />
    <Choice
      field={document.at('rates').at('show')}
      label={t('Tables to print', 'Какие таблицы печатать')}
      options={[
        ['both', t('Gross and net', 'Брутто и нетто')],
        ['gross', t('Gross only', 'Только брутто')],
        ['net', t('Net only', 'Только нетто')],
      ] as const}
    />
    {#if product.value.programmes.some(({ benefits }) => benefits.length > 1)}
      <Choice
        field={document.at('rates').at('byRisk').as<boolean | undefined>()}
        label={t('A column for each risk', 'Графа для каждого риска')}
        options={[
          [undefined, t('With extra risks', 'При доп. рисках')],
          [true, t('Always', 'Всегда')],
          [false, t('Total only', 'Только итог')],
        ] as const}
      />
    {/if}
  </div>
</Section>

<Section title={t('Standards', 'Стандарты')}>
  <Input
    field={document.at('standards')}
    codec={lines}
    label={t('Regulations and standards applied', 'Примененные нормативные акты и стандарты')}
    multiline
    help={t(
      'One to a line. Check that each is in force: you, not the program, assert compliance.',
      'По одному в строке. Проверьте, действуют ли они: соответствие подтверждаете вы, а не программа.',
    )}
  />
</Section>
