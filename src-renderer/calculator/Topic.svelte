<script lang="ts">
  import { untrack } from 'svelte';
  import type { Question } from '@main/calculator/questions';
  import Blocks from '../document/Blocks.svelte';
  import { environment, say, t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import Figures from '../shared/Figures.svelte';
  import { asNumber, asPercent } from '../shared/format';
  import { Query } from '../shared/query.svelte';
  import Scroll from '../shared/Scroll.svelte';
  import InterestFields from './InterestFields.svelte';
  import LifeFields from './LifeFields.svelte';
  import { forms } from './questions.svelte';

  const { topic }: { topic: Question['topic'] } = $props();
  const form = untrack(() => forms[topic]);
  const sheet = new Query('calculate', () => [{ question: form.value, language: environment.language }]);
  form.problems = () => sheet.problems;
</script>

<div class="columns">
  <form
    class="scroll padded"
    aria-label={t('The question', 'Исходные данные')}
    onsubmit={(event) => event.preventDefault()}
  >
    <div class="fields">
      {#if topic === 'survival' || topic === 'life'}<LifeFields {topic} />{:else}<InterestFields {topic} />{/if}
      <div class="wide"><Failure problems={sheet.problems.filter(({ path }) => path.length === 0)} /></div>
    </div>
  </form>
  {#if sheet.value}
    <Scroll label={t('The answers', 'Ответы')} stale={sheet.stale}>
      <Figures
        figures={sheet.value.answers.map(({ name, value, share }) => ({
          name: say(name),
          value: share ? asPercent(value, 8) : asNumber(value, 8),
        }))}
      />
      {#each sheet.value.remarks as remark (remark.en)}<p role="status">{say(remark)}</p>{/each}
      <Blocks blocks={sheet.value.blocks} />
    </Scroll>
  {/if}
</div>

<style>
  form {
    flex: 0 0 440px;
    border-right: 1px solid var(--line);
  }
</style>
