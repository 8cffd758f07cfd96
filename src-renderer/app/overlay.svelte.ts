/** Something that the search can lead to. */
export interface Destination {
  name: string;
  kind: string;
  where?: string;
  go(): unknown;
}

/** The dialogs that open over any screen. */
class Overlay {
  shown = $state<'settings' | 'about' | 'goTo' | 'newProduct' | 'compare'>();
  /** The open product's fields and results, while the search is shown. */
  inEditor = $state.raw<Destination[]>([]);
}

export const overlay = new Overlay();
