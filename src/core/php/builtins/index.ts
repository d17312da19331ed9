import { toCallables, type Definition } from './define';

const families = import.meta.glob<Definition[]>('./functions/*.ts', { import: 'default', eager: true });

/** By lower-case name. Each file in `functions/` exports a list of definitions as its default. */
export const BUILTINS = new Map(
  Object.values(families)
    .flat()
    .flatMap(toCallables)
    .map((callable) => [callable.name, callable]),
);
