import { environment } from '../shared/environment.svelte';

export type Screen = 'products' | 'tables' | 'filings' | 'calculator';

class Navigation {
  screen = $state<Screen>('products');
  /** The product in the editor; none shows the list. */
  product = $state<number>();
  table = $state<string>();
  filing = $state<number>();
  /** Tells a product opened anew from one returned to after a look at another screen. */
  opening = 0;

  openProduct(id: number | undefined): void {
    this.screen = 'products';
    this.product = id;
    this.opening++;
  }

  /** Keeps the place for as long as the window lives, so that a page reloaded after a crash returns to it. */
  keep(): void {
    const key = environment.current.workspace;
    Object.assign(this, JSON.parse(sessionStorage.getItem(key) ?? '{}'));
    $effect(() => {
      const { screen, product, table, filing } = this;
      sessionStorage.setItem(key, JSON.stringify({ screen, product, table, filing }));
    });
  }
}

export const navigation = new Navigation();
