<script lang="ts">
  import { t } from './environment.svelte';

  interface Props {
    width: number;
    least: number;
    most: number;
    onsettle: () => void;
  }

  let { width = $bindable(), least, most, onsettle }: Props = $props();
  const STEPS: Record<string, number | undefined> = { ArrowLeft: -20, ArrowRight: 20 };
  let grip: number | undefined;

  const resize = (wanted: number) => (width = Math.round(Math.max(least, Math.min(most, wanted))));

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }) {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = event.clientX - width;
  }

  function onpointerup() {
    grip = undefined;
    onsettle();
  }

  function onkeydown({ key }: KeyboardEvent) {
    const step = STEPS[key];
    if (step === undefined) return;
    resize(width + step);
    onsettle();
  }
</script>

<!-- A focusable separator is the ARIA pattern for a splitter; Svelte's rules do not know it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="separator"
  tabindex="0"
  aria-orientation="vertical"
  aria-label={t('Width of the editor', 'Ширина редактора')}
  aria-valuenow={width}
  aria-valuemin={least}
  aria-valuemax={most}
  onpointermove={({ clientX }) => grip !== undefined && resize(clientX - grip)}
  {onpointerdown}
  {onpointerup}
  {onkeydown}
></div>

<style>
  div {
    z-index: 3;
    flex: none;
    width: 7px;
    margin: 0 -3px;
    background: linear-gradient(var(--line) 0 0) center / 1px 100% no-repeat;
    cursor: col-resize;
  }
</style>
