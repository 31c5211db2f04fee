// /test/support/documents.ts
//
// See /LICENSE for Copyright information

export const notebook = (...cells) =>
  `${JSON.stringify({ cells: cells.map(([kind, source]) => ({ cell_type: kind, source: source.split(/(?<=\n)/), outputs: [{ text: 'The neccessary output.' }] })) }, null, 1)}\n`;
