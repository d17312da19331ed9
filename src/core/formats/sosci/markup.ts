const BLOCK_TAG = /<\/?(p|div|h[1-6]|[uo]l|li|table|br|center|script|style)\b/i;
const HEADING = /^={2,6} +(\S.*)$/;

/** SoSci names a project's own files with a scheme, and a study by their name alone. */
export function localFiles(html: string): string {
  return html.replace(/\b(?:project|pro):\/\//g, '');
}

function heading(line: string): string | undefined {
  const title = HEADING.exec(line)?.[1]?.replace(/ ={1,6}$/, '');
  return title && `<h3>${title}</h3>`;
}

/** A text of SoSci's as HTML. It may hold tags and light markup; its line breaks count unless tags lay it out. */
export function richText(text: string): string {
  const hasCode = /<(script|style)\b/i.test(text);
  if (hasCode) return localFiles(text);
  const lines = localFiles(text)
    .replace(/\*\*([^*\s][^*]{0,2000})\*\*/g, '<strong>$1</strong>')
    .split('\n')
    .map((line) => heading(line.trim()) ?? line);
  if (BLOCK_TAG.test(text)) return lines.join('\n');
  return lines.join('<br>\n').replace(/(?:<br>\n){0,9}(<h3>.*<\/h3>)(?:<br>\n){0,9}/g, '$1');
}
