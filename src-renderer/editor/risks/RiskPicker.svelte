<script lang="ts">
  import Dialog from '../../shared/Dialog.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { KIND_HELP, USUAL_RISKS, type UsualRisk } from './usual';

  const { onpick, onclose }: { onpick: (risk: UsualRisk) => void; onclose: () => void } = $props();
</script>

<Dialog title={t('Add a risk', 'Добавить риск')} {onclose}>
  <ul class="scroll picks">
    {#each USUAL_RISKS as usual (usual.id)}
      <li>
        <button type="button" onclick={() => onpick(usual)}>
          {say(usual.name)}<span class="small muted">
            {usual.index
              ? say(KIND_HELP[usual.kind])
              : t('With a name and a kind of your own.', 'Название и вид задаете вы.')}
          </span>
        </button>
      </li>
    {/each}
  </ul>
</Dialog>
