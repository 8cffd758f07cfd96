export type Screen = 'products' | 'tables' | 'calculator';

class Navigation {
  screen = $state<Screen>('products');
  /** The product in the editor; none shows the list. */
  product = $state<number>();
  table = $state<string>();

  openProduct(id: number | undefined): void {
    this.screen = 'products';
    this.product = id;
  }
}

export const navigation = new Navigation();
