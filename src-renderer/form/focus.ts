import { tick } from 'svelte';

/** Unfolds whatever hides a control, brings it into view and gives it the focus. */
export async function focusField(find: () => Element | null | undefined): Promise<void> {
  await tick();
  const field = find();
  for (let outer = field?.parentElement; outer; outer = outer.parentElement) {
    if (outer instanceof HTMLDetailsElement) outer.open = true;
    if (outer.id)
      document.querySelector<HTMLElement>(`[aria-controls="${outer.id}"][aria-expanded="false"]`)?.click();
  }
  await tick();
  (field?.closest('.card:not(.more)') ?? field)?.scrollIntoView({ block: 'nearest' });
  field?.scrollIntoView({ block: 'nearest' });
  // After a closing dialog has handed the focus back.
  setTimeout(() => field instanceof HTMLElement && field.focus());
}

export const focusNamed = ({ name }: { name: string }): Promise<void> =>
  focusField(() => document.getElementsByName(name)[0]);
