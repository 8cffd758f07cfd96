import { navigation } from '../app/navigation.svelte';
import { Session } from '../editor/session.svelte';
import { attempt } from '../shared/notices.svelte';

export async function createProduct(template: string, onOpen?: (session: Session) => void): Promise<void> {
  const id = await attempt('createProduct', template);
  if (id !== undefined) navigation.openProduct(id, onOpen);
}
