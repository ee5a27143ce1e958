import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FINDING_CODES } from '@tarifbuch/audit';
import { PROBLEM_CODES } from '@tarifbuch/common';
import { price } from '@tarifbuch/use-cases';
import { ledgerWith } from '../support/ledger';
import { ROOT } from '../support/scratch';

const page = (name) => readFileSync(join(ROOT, 'docs', name), 'utf8');

test("the manual's ledger file gives the price that the manual works out", async () => {
  const [, file] = /```yaml\n(.+?)```/s.exec(page('ledger-file.md'))!;
  const { prices } = await price(await ledgerWith(file), { tariff: 'nordnetz', on: '2025-03-01' });
  expect(prices.AP).toMatchObject({ basis: 'sheet', net: '11.40', gross: '13.57', computed: '11.40' });
});

test('the manual names every key of the ledger file, and every code', () => {
  expect(FINDING_CODES.filter((code) => !page('audit.md').includes(`\`${code}\``))).toEqual([]);
  const keys = new Set<string>();
  JSON.parse(
    page('ledger-file.schema.json'),
    (key, value) => (key === 'properties' && Object.keys(value).forEach((name) => keys.add(name)), value),
  );
  expect([...keys].filter((key) => !(page('ledger-file.md') + page('rebasing.md')).includes(`\`${key}\``))).toEqual([]);
  expect(PROBLEM_CODES.filter((code) => !page('commands.md').includes(`\`${code}\``))).toEqual([]);
});

test('every link in the manual leads to a page and a heading', () => {
  const pages = ['../README.md', ...readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'))];
  const anchorsOf = (name) =>
    [...page(name).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((name) =>
    [...page(name).matchAll(/\]\(([^:#)]*)(?:#(.+?))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(name), file) : name;
        return !existsSync(join(ROOT, 'docs', target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${name}: ${link}`),
  );
  expect(broken).toEqual([]);
  expect(pages.slice(1).filter((name) => !page('../README.md').includes(`(docs/${name})`))).toEqual([]);
});
