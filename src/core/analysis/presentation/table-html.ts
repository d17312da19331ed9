import { escapeHtml } from '../../html';
import type { Table } from './table';

const RULE = '1px solid #1f2328';

function cell(tag: 'th' | 'td', text: string, styles: string[], scope?: 'col' | 'row'): string {
  const style = ['padding:4px 8px', 'vertical-align:bottom', ...styles].join(';');
  return `<${tag}${scope ? ` scope="${scope}"` : ''} style="${style}">${escapeHtml(text)}</${tag}>`;
}

/** Ruled as in a journal. The styles are inline, since a word processor drops style sheets on pasting. */
export function tableHtml({ title, stub, columns, rows, notes }: Table): string {
  const headRules = [`border-top:${RULE}`, `border-bottom:${RULE}`];
  const head = [
    cell(stub ? 'th' : 'td', stub, [...headRules, 'text-align:left'], stub ? 'col' : undefined),
    ...columns.map(({ label }) => cell('th', label, [...headRules, 'text-align:right'], 'col')),
  ];
  const body = rows.map(({ label, cells, isTotal }, at) => {
    const shared = [
      `font-weight:${isTotal ? 'bold' : 'normal'}`,
      ...(at === rows.length - 1 ? [`border-bottom:${RULE}`] : []),
    ];
    const numbers = cells.map(({ text }) =>
      cell('td', text, [...shared, 'text-align:right', 'white-space:nowrap']),
    );
    return `<tr>${cell('th', label, [...shared, 'text-align:left'], 'row')}${numbers.join('')}</tr>`;
  });
  return [
    `<p><b>${escapeHtml(title)}</b></p>`,
    `<table style="border-collapse:collapse"><thead><tr>${head.join('')}</tr></thead><tbody>${body.join('')}</tbody></table>`,
    `<p><small>${escapeHtml(notes.join(' '))}</small></p>`,
  ].join('\n');
}
