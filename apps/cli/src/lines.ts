import { createReadStream, createWriteStream, existsSync, renameSync, rmSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { TextDecoder } from 'node:util';
import { problem, text } from '@tarifbuch/common';
import { MAX_DOCUMENT_BYTES, type LineSource } from '@tarifbuch/use-cases';
import { fileProblem } from './files';

/** A line holds at most one document, as base64. */
const MAX_LINE_LENGTH = 1.5 * MAX_DOCUMENT_BYTES;

export function linesAt(path: string): LineSource {
  return { name: path, lines: () => readLines(path) };
}

async function* readLines(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let open = '';
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 }) as AsyncIterable<Buffer>) {
      // PowerShell saves what it redirects as UTF-16.
      decoder ??= new TextDecoder(
        chunk[0] === 0xff || chunk[1] === 0 ? 'utf-16le' : chunk[0] === 0xfe || chunk[0] === 0 ? 'utf-16be' : 'utf-8',
      );
      const [first = '', ...others] = decoder.decode(chunk, { stream: true }).split('\n');
      const lines = [open + first, ...others];
      open = lines.pop() ?? '';
      if (open.length > MAX_LINE_LENGTH)
        throw problem(
          'limit-exceeded',
          text('A line is longer than any in an export.', 'Eine Zeile ist länger als jede eines Exports.'),
          { file: path },
        );
      yield* lines;
    }
  } catch (error) {
    throw fileProblem(error, path);
  }
  yield open;
}

/** The file appears only once it is whole, so that a broken-off export cannot pass for a backup. */
export async function writeLines(path: string, lines: AsyncIterable<string | Uint8Array>): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    if (existsSync(path)) throw Object.assign(new Error(), { code: 'EEXIST', syscall: 'open' });
    await pipeline(lines, createWriteStream(draft, { flags: 'wx', flush: true }));
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileProblem(error, path);
  }
}
