import type { Product } from '@main/product/schema';
import type { ProductState } from '@main/store/issues';
import { navigation } from '../app/navigation.svelte';
import { Session } from './session.svelte';

let last: { opening: number; session: Session } | undefined;

/** Another screen unmounts the editor; coming back from it carries on where the user was. */
export function openSession(id: number, initial: Product, state: ProductState): Session {
  const session = new Session(id, initial);
  if (last?.opening === navigation.opening) session.resume(last.session);
  session.state = state;
  const { onOpen } = navigation;
  navigation.onOpen = undefined;
  // After the editor is on screen, so that it is an edit like any other.
  if (onOpen) setTimeout(() => onOpen(session));
  last = { opening: navigation.opening, session };
  return session;
}
