import { existsSync } from 'node:fs';
import { readLog, restoreLedger, verify } from '@tarifbuch/use-cases';
import { add, faultOf, ledgerWith, openLedger } from '../support/ledger';
import { exported, filledLedger, linesOf } from '../support/proof';
import { scratchStore } from '../support/scratch';

let ledger;
let text;

beforeAll(async () => {
  ({ ledger } = await filledLedger());
  text = await exported(ledger);
});

test('a restored ledger has the same root, events and documents, and can be added to', async () => {
  const copy = openLedger();
  await restoreLedger(copy, linesOf(text));
  expect(await verify(copy)).toEqual(await verify(ledger));
  expect(await exported(copy)).toBe(text);
  expect((await add(copy, 'tariffs: { later: {} }')).appended).toBe(1);
});

test('an earlier state of the same ledger is brought up to date, and a second restore adds nothing', async () => {
  const { events, ledger: head } = await readLog(ledger, { limit: 1 });
  const copy = openLedger();
  await restoreLedger(copy, linesOf(await exported(ledger, { ledgerAt: `${events[0].cause.last}` })));
  expect(await restoreLedger(copy, linesOf(text))).toMatchObject({
    appended: head.size - events[0].cause.last,
    ledger: head,
  });
  expect((await restoreLedger(copy, linesOf(text))).appended).toBe(0);
});

test('another ledger is left alone', async () => {
  const other = await ledgerWith('tariffs: { other: {} }');
  expect([(await faultOf(restoreLedger(other, linesOf(text)))).code, await other.store.size()]).toEqual([
    'contradiction',
    4,
  ]);
});

const edit = (change) => (whole) => change(whole.split('\n')).join('\n');

test.each([
  ['cut off at the end of a line', edit((lines) => lines.slice(0, -5)), 'announces'],
  ['cut off inside a line', (whole) => whole.slice(0, -50), 'is damaged'],
  ['with a line removed', edit((lines) => lines.toSpliced(9, 1)), 'Event #9'],
  ['with a changed figure', (whole) => whole.replace('14.8732', '14.9732'), 'do not give the root'],
  ['without its document', edit((lines) => lines.filter((line) => !line.startsWith('{"document"'))), 'document'],
  ['of another kind', () => 'format: tarifbuch/1', 'not an export'],
  ['that is empty', () => '', 'not an export'],
])('an export %s is refused, and nothing is written', async (_name, damage, cause) => {
  const store = scratchStore();
  expect(await faultOf(restoreLedger(openLedger(store), linesOf(damage(text))))).toMatchObject({
    code: 'damaged-export',
    line: expect.any(Number),
    message: expect.stringContaining(cause),
  });
  expect(existsSync(store)).toBe(false);
});
