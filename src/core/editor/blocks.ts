// The blocks of a rotation as they stand in a study file.
import { isMap } from '../study/shapes';
import { asList, asMap, asString } from './tree';

export type BlockForm = { fixed: boolean } & ({ pages: string } | { blocks: BlockForm[] });

export function readBlocks(list: unknown): BlockForm[] {
  return asList(list).map((block) => {
    const { pages, blocks, fixed } = isMap(block) ? block : asMap({ pages: block });
    return {
      fixed: fixed === true,
      ...(blocks ? { blocks: readBlocks(blocks) } : { pages: asString(pages) }),
    };
  });
}

export function writeBlocks(blocks: BlockForm[]): unknown[] {
  return blocks.map((block) => {
    const keys = 'blocks' in block ? { blocks: writeBlocks(block.blocks) } : { pages: block.pages };
    return block.fixed ? { ...keys, fixed: true } : (keys.pages ?? keys);
  });
}

/** The first and the last page of `A1` or `A1-A3`. Undefined for anything else. */
export function endsOf(pages: string, ids: string[]): [first: string, last: string] | undefined {
  if (ids.includes(pages)) return [pages, pages];
  const first = ids.find((id) => pages.startsWith(`${id}-`) && ids.includes(pages.slice(id.length + 1)));
  return first === undefined ? undefined : [first, pages.slice(first.length + 1)];
}

/** The positions among `ids` that the blocks cover. */
export function coveredBy(blocks: BlockForm[], ids: string[]): number[] {
  return blocks.flatMap((block) => {
    if ('blocks' in block) return coveredBy(block.blocks, ids);
    const [first = 0, last = -1] = endsOf(block.pages, ids)?.map((id) => ids.indexOf(id)) ?? [];
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}
