import type { Session } from '../editor/session.svelte';
import { environment } from '../shared/environment.svelte';

export type Screen = 'products' | 'tables' | 'bases' | 'filings' | 'calculator';

class Navigation {
  screen = $state<Screen>('products');
  /** The product in the editor; none shows the list. */
  product = $state<number>();
  table = $state<string>();
  /** The tables for which a product is being chosen. */
  tablesToUse = $state.raw<string[]>();
  basis = $state<number>();
  filing = $state<number>();
  /** What the editor is to do first. */
  onOpen: ((session: Session) => void) | undefined;
  /** Tells a product opened anew from one returned to after a look at another screen. */
  opening = $state(0);

  openProduct(id: number | undefined, onOpen?: (session: Session) => void): void {
    this.onOpen = onOpen;
    this.screen = 'products';
    this.product = id;
    this.opening++;
  }

  /** Keeps the place for as long as the window lives, so that a page reloaded after a crash returns to it. */
  keep(): void {
    const key = environment.current.workspace;
    Object.assign(this, JSON.parse(sessionStorage.getItem(key) ?? '{}'));
    $effect(() => {
      const { screen, product, table, basis, filing } = this;
      sessionStorage.setItem(key, JSON.stringify({ screen, product, table, basis, filing }));
    });
  }
}

export const navigation = new Navigation();
