export const IMPORT_LIMITS = {
  fileBytes: 64_000_000,
  unpackedBytes: 256_000_000,
  archiveEntries: 5000,
  cells: 16_000_000,
  xmlDepth: 32,
  series: 50_000,
  age: 200,
  /** Of a file of policies, which is read in pieces. */
  policies: 20_000_000,
  workbookBytes: 128_000_000,
} as const;
