import type { Table } from './table';

/** Users' labels must not become markup, links or further cells. */
function escaped(text: string): string {
  return text
    .replace(/\s*[\r\n]+\s*/g, ' ')
    .replace(/[\\`|]|\*(?=\S)|\b_|_\b|<(?=\S)|&(?=#?\w+;)|\](?=[(:])/g, '\\$&');
}

/** A pipe table, padded so that it also reads well as plain text. */
export function markdownOf({ title, stub, columns, rows, notes }: Table): string {
  const lines = [
    [stub, ...columns.map(({ label }) => label)].map(escaped),
    ...rows.map(({ label, cells }) => [escaped(label), ...cells.map(({ text }) => text)]),
  ];
  const widths = [stub, ...columns].map((_, at) =>
    Math.max(3, ...lines.map((line) => line[at]?.length ?? 0)),
  );
  const rule = widths.map((width, at) => (at === 0 ? ':'.padEnd(width, '-') : ':'.padStart(width, '-')));
  const [head = [], ...body] = lines;
  const table = [head, rule, ...body].map((line) => {
    const cells = widths.map((width, at) => (line[at] ?? '')[at === 0 ? 'padEnd' : 'padStart'](width));
    return `| ${cells.join(' | ')} |`;
  });
  return `### ${escaped(title)}\n\n${table.join('\n')}\n\n${escaped(notes.join(' '))}\n`;
}
