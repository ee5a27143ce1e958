import { isUtf8 } from 'node:buffer';
import { problem, text } from '@tarifbuch/common';
import iconv from 'iconv-lite';

export const MAX_FILE_BYTES = 4 * 1024 * 1024;

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** Reads text as editors save it: UTF-8, UTF-16 or UTF-32, else Windows-1252. */
export function decodeAnyText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // Not TextDecoder: some Node releases read Windows-1252 as Latin-1, which loses the euro sign.
  return iconv.decode(buffer, encodingOf(buffer));
}

export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > MAX_FILE_BYTES) {
    const megabytes = MAX_FILE_BYTES / 1024 / 1024;
    throw problem(
      'limit-exceeded',
      text(
        `A ledger file may have at most ${megabytes} MB. Split it.`,
        `Eine Tarifbuch-Datei darf höchstens ${megabytes} MB groß sein. Teilen Sie sie auf.`,
      ),
    );
  }
  const buffer = Buffer.from(bytes);
  const encoding = encodingOf(buffer);
  const raw = decodeAnyText(buffer);
  // Text copied from a web page has no-break spaces, which look like indentation and are none to YAML.
  const decoded = raw.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
  const cutOff = encoding.startsWith('utf-16') && buffer.length % 2 === 1;
  // eslint-disable-next-line no-control-regex
  const damage = cutOff ? decoded.length : decoded.search(/[\u0000\ufffd]/);
  if (damage < 0) return decoded;
  throw problem(
    'unreadable-file',
    text(
      'This is not a text file, or its characters are damaged. A ledger file is YAML or JSON, saved as UTF-8, UTF-16 or Windows-1252.',
      'Das ist keine Textdatei, oder ihre Zeichen sind beschädigt. Eine Tarifbuch-Datei ist YAML oder JSON, gespeichert als UTF-8, UTF-16 oder Windows-1252.',
    ),
    { line: decoded.slice(0, damage).split('\n').length },
  );
}

function encodingOf(buffer: Buffer): string {
  const head = buffer.subarray(0, 4).toString('hex');
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark));
  if (marked) return marked[1];
  // A ledger file begins with an ASCII character, whose other byte is zero in UTF-16.
  if (buffer[0] === 0) return 'utf-16be';
  if (buffer[1] === 0) return 'utf-16le';
  // Text that has UTF-8 letters beside invalid bytes is damaged UTF-8, and would be garbled as Windows-1252.
  return isUtf8(buffer) || /[äöüÄÖÜß€§]/.test(buffer.toString('utf8')) ? 'utf-8' : 'windows-1252';
}
