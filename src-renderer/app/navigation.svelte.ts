export type Screen = 'products';

class Navigation {
  screen = $state<Screen>('products');
  /** The product in the editor; none shows the list. */
  product = $state<number>();

  openProduct(id: number | undefined): void {
    this.screen = 'products';
    this.product = id;
  }
}

export const navigation = new Navigation();
