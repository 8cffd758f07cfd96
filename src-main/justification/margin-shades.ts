/** A margin this near zero is a tariff that breaks even. */
export const isLoss = (margin: number): boolean => margin < -1e-9;

/** From −1 to 1: any loss shows plainly, and profits by their size. */
export function tintOfMargin(margin: number, highest: number): number {
  if (isLoss(margin)) return -0.4 - 0.6 * Math.min(1, -margin / Math.max(highest, 0.05));
  return margin > 0 ? margin / Math.max(highest, 1e-6) : 0;
}
