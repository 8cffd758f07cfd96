import { decode } from 'fast-png';
import type { Picture } from '../document/model';
import { words } from '../text/language';
import { refusal } from '../text/problem';

const FRAME = { width: 170, height: 48 };
const MOST_PIXELS = 2000;

/** The logo at its size on the page. It is decoded here, so that a damaged one is refused before a writer meets it. */
export function logoOf(dataUrl: string): Picture {
  const bytes = Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');
  try {
    const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
    if (Math.max(width, height) > MOST_PIXELS || Math.min(width, height) < 1) throw new RangeError('Too large');
    decode(bytes, { checkCrc: true });
    const scale = Math.min(FRAME.width / width, FRAME.height / height);
    return { type: 'png', bytes, width: scale * width, height: scale * height };
  } catch {
    throw refusal(
      words(
        `The logo is not a sound PNG of at most ${MOST_PIXELS} pixels a side.`,
        `Логотип должен быть неповрежденным изображением PNG не более ${MOST_PIXELS} пикселей по каждой стороне.`,
      ),
      ['document', 'logo'],
    );
  }
}
