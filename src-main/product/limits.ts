/** Bounds on a product, far above real use. They keep every figure finite and every job short. */
export const LIMITS = {
  fileBytes: 5_000_000,
  pdfBytes: 100_000_000,
  age: 200,
  years: 200,
  lowestInterest: -0.5,
  highestInterest: 10,
  periodsPerYear: 1000,
  programmes: 100,
  benefits: 20,
  lives: 5,
  listItems: 200,
  cells: 2_000_000,
  amount: 1e15,
  shortText: 1000,
  longText: 20_000,
} as const;
