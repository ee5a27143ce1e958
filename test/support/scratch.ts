import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');

export const example = (name) => join(ROOT, 'examples', `${name}.yaml`);
export const EXAMPLES = readdirSync(join(ROOT, 'examples'))
  .filter((name) => name.endsWith('.yaml'))
  .map((name) => join(ROOT, 'examples', name));

const chores: (() => unknown)[] = [];

export function afterTests(chore) {
  chores.push(chore);
}

export async function cleanUp() {
  for (const chore of chores.splice(0).reverse()) await chore();
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tarifbuch-'));
  afterTests(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const scratchStore = () => join(scratchFolder(), 'ledger.sqlite');

export function scratchFile(name, content, folder = scratchFolder()) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
