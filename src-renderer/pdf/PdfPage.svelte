<script lang="ts">
  import { t } from '../shared/environment.svelte';
  import { paintPage, type Pdf } from './load';

  const { pdf, number, scale }: { pdf: Pdf; number: number; scale: number } = $props();
  let painted = $state.raw<Pdf>();

  /** Paints off screen and then swaps, so that an edit never blanks the page. */
  function paint(canvas: HTMLCanvasElement) {
    const source = pdf;
    let wanted = true;
    paintPage(source, number, scale * Math.max(devicePixelRatio, 1.5)).then(
      (picture) => {
        if (!wanted) return;
        [canvas.width, canvas.height] = [picture.width, picture.height];
        canvas.getContext('2d')?.drawImage(picture, 0, 0);
        painted = source;
      },
      (error: unknown) => wanted && console.error(error),
    );
    return () => (wanted = false);
  }
</script>

<div role="img" aria-label={t(`Page ${number}`, `Страница ${number}`)} aria-busy={painted !== pdf}>
  <canvas {@attach paint}></canvas>
</div>

<style>
  div,
  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }
</style>
