import { openPdf } from './pdf';

const MM = 72 / 25.4;
const SLACK = 0.6;

/** Text that leaves the margins or lies over other text, as an independent reader places it. */
export async function layoutFaults(bytes: Uint8Array) {
  const pdf = await openPdf(bytes);
  const faults = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const boxes = items
      .filter((item) => item.str?.trim() && item.transform[1] === 0)
      .map(({ str, transform: [, , , size, left, baseline], width }) => ({
        str,
        left,
        right: left + width,
        low: baseline - 0.15 * size,
        high: baseline + 0.7 * size,
      }))
      .sort((one, other) => one.low - other.low);
    boxes.forEach((box, index) => {
      if (box.left < 30 * MM - SLACK || box.right > 200 * MM + SLACK || box.low < 10 * MM)
        faults.push(`page ${number}: "${box.str}" is outside the margins`);
      for (let next = index + 1; boxes[next]?.low < box.high; next++) {
        const other = boxes[next];
        if (Math.min(box.right, other.right) - Math.max(box.left, other.left) > SLACK)
          faults.push(`page ${number}: "${box.str}" overlaps "${other.str}"`);
      }
    });
  }
  await pdf.destroy();
  return faults;
}
