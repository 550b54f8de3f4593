import type { Block, Inline } from './content';

export function inlineText(inlines: Inline[]): string {
  return inlines
    .map((each) => (typeof each === 'string' ? each : each.kind === 'code' ? each.code : inlineText(each.children)))
    .join('');
}

/** The words of some prose, without its Kotlin blocks. */
export function plainText(blocks: Block[]): string {
  const runs = blocks.flatMap((block) => {
    if (block.kind === 'kotlin') return [];
    if (block.kind === 'table') return [...block.header, ...block.rows.flat()];
    return block.kind === 'list' ? block.items : [block.children];
  });
  return runs.map(inlineText).join(' ');
}

export interface Section {
  title: string;
  /** The title as a part of an address. */
  anchor: string;
  blocks: Block[];
}

/** Cuts prose at its headings. The first section, which has no title, is what comes before them. */
export function splitSections(blocks: Block[]): Section[] {
  const sections: Section[] = [{ title: '', anchor: '', blocks: [] }];
  for (const block of blocks) {
    if (block.kind === 'heading') {
      const title = inlineText(block.children);
      sections.push({ title, anchor: (title.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('-'), blocks: [] });
    } else {
      sections[sections.length - 1].blocks.push(block);
    }
  }
  return sections;
}
