export const FREQUENCIES = ['single', 1, 2, 4, 12, 'continuous'] as const;
