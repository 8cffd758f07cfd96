/** The same text for the same data, in whatever order its fields came. */
export const canonical = (data: unknown): string =>
  JSON.stringify(data, (_, value: unknown) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
      : value,
  );

/** A missing value is the same as null. */
export const isSameData = (one: unknown, other: unknown): boolean =>
  canonical(one ?? null) === canonical(other ?? null);
