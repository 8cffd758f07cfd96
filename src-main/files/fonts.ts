import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { FontFiles } from '../export/pdf/faces';

const { resolve } = createRequire(import.meta.url);
const tinos = (face: string) => readFileSync(resolve(`@expo-google-fonts/tinos/${face}/Tinos_${face}.ttf`));

export const readFonts = (): FontFiles => ({
  regular: tinos('400Regular'),
  italic: tinos('400Regular_Italic'),
  bold: tinos('700Bold'),
  boldItalic: tinos('700Bold_Italic'),
});
