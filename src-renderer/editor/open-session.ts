import type { Product } from '@main/product/schema';
import { navigation } from '../app/navigation.svelte';
import { Session } from './session.svelte';

let last: { opening: number; session: Session } | undefined;

/** Another screen unmounts the editor; coming back from it carries on where the user was. */
export function openSession(id: number, initial: Product): Session {
  const session = new Session(id, initial);
  if (last?.opening === navigation.opening) session.resume(last.session);
  last = { opening: navigation.opening, session };
  return session;
}
