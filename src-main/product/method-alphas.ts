/** The guarantees of Методика (I), and the coefficient α that its table gives for each. */
export const METHOD_ALPHAS = new Map([
  [0.84, 1],
  [0.9, 1.3],
  [0.95, 1.645],
  [0.98, 2],
  [0.9986, 3],
]);
