export type Attributes = Record<string, string | number>;

/** XML cannot hold control characters or half a surrogate pair even escaped, so their place is marked. */
export const legible = (text: string): string =>
  text.replace(/[\t\n\v\f\r]/g, ' ').replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');

export const escaped = (text: string): string =>
  legible(text).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Attribute values are escaped here; children are markup already. */
export function element(name: string, attributes: Attributes = {}, ...children: string[]): string {
  let opening = name;
  for (const [key, value] of Object.entries(attributes))
    opening += ` ${key}="${typeof value === 'number' ? Math.round(value) : escaped(value)}"`;
  const content = children.join('');
  return content ? `<${opening}>${content}</${name}>` : `<${opening}/>`;
}

export const wrap = (name: string, ...children: string[]): string => element(name, {}, ...children);

/** A property with one value, such as `<w:jc w:val="center"/>`. */
export const setting = (name: string, value: string | number): string =>
  element(name, { [`${name.charAt(0)}:val`]: value });

export const twips = (points: number): number => Math.round(points * 20);

export const hex = (colour: string): string => colour.slice(1).toUpperCase();
