// /src/cli/input.ts
//
// See /LICENSE for Copyright information

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** The paths in a file, or on standard input for `-`. Zero bytes separate them, or else line ends. */
export async function readFileList(name: string): Promise<string[]> {
  const { readFile } = process.getBuiltinModule('node:fs/promises');
  // The error of reading a folder has no path of its own.
  const fail = (error: Error): Promise<never> => Promise.reject(Object.assign(error, { path: name }));
  const bytes = await (name === '-' ? readStandardInput() : readFile(name).catch(fail));
  // Windows PowerShell writes UTF-16, whose zero bytes separate nothing.
  const isWide = bytes[0] === 0xff && bytes[1] === 0xfe;
  const text = bytes.toString(isWide ? 'utf16le' : 'utf8').replace(/^\ufeff/, '');
  return text.split(text.includes('\0') ? '\0' : /\r\n?|\n/).filter(Boolean);
}
