/** The topmost comes last. */
export const openDialogs = $state({ list: [] as HTMLDialogElement[] });
