/** Bounds on a product, far above real use. They keep every figure finite and every job short. */
export const LIMITS = {
  fileBytes: 5_000_000,
  pdfBytes: 100_000_000,
  nesting: 32,
  /** Of a file's JSON: in all, and in one list or group. */
  values: 200_000,
  members: 1000,
  fieldName: 100,
  age: 200,
  years: 200,
  lowestInterest: -0.5,
  highestInterest: 10,
  periodsPerYear: 1000,
  programmes: 100,
  benefits: 20,
  lives: 5,
  risks: 50,
  /** First events that do not end the policy. Each doubles the states that a policy can be in. */
  events: 8,
  claimsInYear: 1000,
  listItems: 200,
  cells: 2_000_000,
  /** About a minute of pricing, as size.ts estimates it. */
  steps: 500_000_000,
  quoteSteps: 100_000_000,
  /** A Word document of this many still fits in a heap of 512 MB. */
  printedCells: 400_000,
  printedBenefits: 500,
  amount: 1e15,
  shortText: 1000,
  longText: 20_000,
} as const;
