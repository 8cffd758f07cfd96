export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

const SPREADSHEET = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATIONSHIPS}"`;

export const part = (tag: string, children: readonly string[], namespaces = SPREADSHEET): string =>
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<${tag} ${namespaces}>${children.join('')}</${tag}>`;

export const escaped = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

/** What XML cannot hold is written _xHHHH_, and so is the underscore of a text that only looks like that. */
export const cellText = (text: string): string =>
  escaped(text).replace(
    /_(?=x[\dA-Fa-f]{4}_)|(?![\n\t])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
