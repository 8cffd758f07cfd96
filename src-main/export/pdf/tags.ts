import { itemAt } from '../../numeric/lists';

/** An element of the document's logical structure, for screen readers and for copying in order. */
export interface Tag {
  role: string;
  /** What stands for a formula or a chart. */
  alt?: string | undefined;
  /** The rows and columns that a header cell takes. */
  spans?: number[];
  /** Elements, pieces of marked content, and links with their keys in the parent tree. */
  kids: (Tag | { page: number; mark: number } | { page: number; link: number; key: number })[];
}

/** In the parent tree a page's key is its place, so those of links start beyond any page. */
export const FIRST_LINK_KEY = 1_000_000;

export function tagIn(parent: Tag, role: string, alt?: string): Tag {
  const tag = { role, alt, kids: [] };
  parent.kids.push(tag);
  return tag;
}

/** What pdfkit holds of a document, and does not declare. */
interface Internals {
  _root: { data: Record<string, unknown> };
  _offsets: (number | null)[];
  _offset: number;
  _write(data: Buffer): void;
}

const hexText = (text: string): string => `<FEFF${Buffer.from(text, 'utf16le').swap16().toString('hex')}>`;

const isDrawn = (kid: Tag['kids'][number]): boolean => !('role' in kid) || kid.kids.some(isDrawn);

/**
 * Writes the structure tree. Its elements go into the file as one piece of text: through pdfkit's own objects, the
 * cells of a long filing would take longer than its pages.
 */
export function writeTags(
  pdf: PDFKit.PDFDocument,
  document: Tag,
  pages: readonly PDFKit.PDFKitReference[],
): void {
  const file = pdf as unknown as Internals;
  const owners: number[][] = pages.map(() => []);
  const [root, texts] = [pdf.ref({ Type: 'StructTreeRoot' }), [] as string[]];
  const linkOwners: string[] = [];
  const first = file._offsets.length + 1;
  const add = (tag: Tag, parent: number): number => {
    const place = texts.push('') - 1;
    let page: number | undefined;
    const kids = tag.kids.filter(isDrawn).map((kid) => {
      if ('role' in kid) return `${add(kid, first + place)} 0 R`;
      if ('link' in kid) {
        linkOwners[kid.key - FIRST_LINK_KEY] = `${kid.key} ${first + place} 0 R`;
        return `<</Type/OBJR/Pg ${itemAt(pages, kid.page).id} 0 R/Obj ${kid.link} 0 R>>`;
      }
      itemAt(owners, kid.page)[kid.mark] = first + place;
      return (page ??= kid.page) === kid.page
        ? kid.mark
        : `<</Type/MCR/Pg ${itemAt(pages, kid.page).id} 0 R/MCID ${kid.mark}>>`;
    });
    const details =
      (page === undefined ? '' : `/Pg ${itemAt(pages, page).id} 0 R`) +
      (tag.alt ? `/Alt${hexText(tag.alt)}` : '');
    const [rows, columns] = tag.spans ?? [];
    const spans = rows ? `/A<</O/Table/Scope/Column/RowSpan ${rows}/ColSpan ${columns}>>` : '';
    texts[place] = `<</S/${tag.role}/P ${parent} 0 R${details}${spans}/K[${kids.join(' ')}]>>`;
    return first + place;
  };
  add(document, root.id);
  const byPage = owners.map((ids, page) => `${page}[${ids.map((id) => `${id} 0 R`).join(' ')}]`);
  texts.push(`<</Nums[${[...byPage, ...linkOwners].join(' ')}]>>`);

  let offset = file._offset;
  const objects = texts.map((text, place) => {
    const object = `${first + place} 0 obj\n${text}\nendobj\n`;
    file._offsets.push(offset);
    offset += object.length;
    return object;
  });
  file._write(Buffer.from(objects.join(''), 'latin1'));
  // pdfkit prints as a reference only what is made from one of its own.
  const reference = (id: number): unknown => Object.assign(Object.create(root) as object, { id });
  Object.assign(root.data, {
    K: reference(first),
    ParentTree: reference(first + texts.length - 1),
    ParentTreeNextKey: FIRST_LINK_KEY + linkOwners.length,
  });
  Object.assign(file._root.data, { StructTreeRoot: root, MarkInfo: pdf.ref({ Marked: true }) });
}
