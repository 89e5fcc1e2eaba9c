export const cell = (text: string): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
export const code = (text: string): string => `\`${text}\``;
export const fenced = (language: string, text: string): string => `\`\`\`${language}\n${text}\n\`\`\``;

const row = (cells: readonly string[]): string => `| ${cells.map(cell).join(' | ')} |`;

export const table = (heading: readonly string[], rows: readonly (readonly string[])[]): string =>
  [row(heading), `|${'---|'.repeat(heading.length)}`, ...rows.map(row)].join('\n');
