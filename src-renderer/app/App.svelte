<script lang="ts">
  import BasesScreen from '../bases/BasesScreen.svelte';
  import CalculatorScreen from '../calculator/CalculatorScreen.svelte';
  import EditorScreen from '../editor/EditorScreen.svelte';
  import FilingsScreen from '../filings/FilingsScreen.svelte';
  import ProductsScreen from '../products/ProductsScreen.svelte';
  import { environment } from '../shared/environment.svelte';
  import TablesScreen from '../tables/TablesScreen.svelte';
  import Actions from './Actions.svelte';
  import { navigation } from './navigation.svelte';
  import Notices from './Notices.svelte';
  import Rail from './Rail.svelte';
  import RestoredBanner from './RestoredBanner.svelte';

  navigation.keep();
  $effect(() => {
    document.documentElement.lang = environment.language;
  });
</script>

<div class="app">
  <Rail />
  <main class="pane" data-subject={navigation.screen}>
    <RestoredBanner />
    {#if navigation.screen === 'tables'}
      <TablesScreen />
    {:else if navigation.screen === 'bases'}
      <BasesScreen />
    {:else if navigation.screen === 'filings'}
      <FilingsScreen />
    {:else if navigation.screen === 'calculator'}
      <CalculatorScreen />
    {:else if navigation.product === undefined}
      <ProductsScreen />
    {:else}
      {#key `${navigation.product} ${navigation.opening}`}<EditorScreen id={navigation.product} />{/key}
    {/if}
  </main>
  <Notices />
  <Actions />
</div>

<style>
  .app {
    display: flex;
    height: 100%;
  }
</style>
