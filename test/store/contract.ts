import { createHash } from 'node:crypto';
import { encodeEvent, seal } from '@tarifbuch/ledger';
import { frontierIds, rootOf } from '@tarifbuch/merkle';
import { naiveRoot } from '../support/naive-root';

const STAMP = { command: 'record', id: 'test', actor: 'Jürgen 😀', recordedAt: '2026-01-01T00:00:00.000Z' };

/** One commit that defines the given series. */
export function commitOf(expectedSize, codes, documents: Buffer[] = []) {
  const drafts = codes.map((code, index) => ({
    position: expectedSize + index + 1,
    subject: `series/${code}`,
    type: 'SeriesDefined',
    data: { code, frequency: 'yearly' },
  }));
  return { expectedSize, events: seal(drafts, STAMP).map(encodeEvent), documents };
}

/** What every store must do. `newStore` makes an empty one, and returns a function that connects to it. */
export function storeContract(newStore) {
  let connect;
  let store;
  const positions = async (query) =>
    (await store.read({ after: 0, upTo: 99, ...query })).map(({ position }) => position);

  beforeEach(() => {
    connect = newStore();
    store = connect();
  });

  test('begins empty', async () => {
    expect([await store.size(), await positions({}), await store.document('00')]).toEqual([0, [], undefined]);
  });

  test('gives events and documents back byte for byte, also to a new connection', async () => {
    const document = Buffer.of(0, 255, 13, 10);
    const commit = commitOf(0, ['A', 'Ä'], [document]);
    await store.append(commit);
    const other = connect();
    expect((await other.read({ after: 0, upTo: 2 })).map(({ bytes }) => bytes)).toEqual(commit.events);
    expect(await other.document(createHash('sha256').update(document).digest('hex'))).toEqual(document);
  });

  test('reads by range, topic and limit', async () => {
    await store.append(commitOf(0, ['A', 'B', 'A', 'C', 'A']));
    expect(await positions({ after: 1, upTo: 4 })).toEqual([2, 3, 4]);
    expect(await positions({ topics: [['series/A']], after: 1 })).toEqual([3, 5]);
    expect(await positions({ topics: [['series/B', 'series/C'], ['type/SeriesDefined']], limit: 1 })).toEqual([2]);
    expect(await positions({ topics: [[]] })).toEqual([]);
  });

  test('lets one of two writers win, and keeps nothing of the other', async () => {
    const commits = [commitOf(0, ['A'], [Buffer.from('A')]), commitOf(0, ['B'], [Buffer.from('B')])];
    const outcomes = await Promise.all(commits.map((commit) => connect().append(commit)));
    expect(outcomes.toSorted()).toEqual(['appended', 'conflict']);
    const [lost] = commits[outcomes.indexOf('conflict')].documents;
    expect([await store.size(), await store.document(createHash('sha256').update(lost).digest('hex'))]).toEqual([
      1,
      undefined,
    ]);
  });

  test('takes a command and a document of several megabytes as one', async () => {
    const document = Buffer.alloc(3_000_000, 'document');
    const commit = commitOf(
      0,
      Array.from({ length: 8000 }, (_, index) => `S${index}`),
      [document],
    );
    expect([await store.append(commit), await store.append(commit)]).toEqual(['appended', 'appended']);
    const other = connect();
    expect([await other.size(), rootOf(await other.nodes(frontierIds(8000)))]).toEqual([
      8000,
      naiveRoot(commit.events),
    ]);
    expect(document.equals(await other.document(createHash('sha256').update(document).digest('hex')))).toBe(true);
  });

  test('makes no duplicate when a commit is repeated', async () => {
    await store.append(commitOf(0, ['A']));
    await store.append(commitOf(1, ['B']));
    expect([await store.append(commitOf(0, ['A'])), await store.size()]).toEqual(['appended', 2]);
  });

  test('keeps nothing of a commit that fails halfway', async () => {
    const commit = commitOf(0, ['A', 'B']);
    await expect(store.append({ ...commit, events: [commit.events[0], Buffer.from('broken')] })).rejects.toThrow(
      '#2 is damaged',
    );
    expect(await store.size()).toBe(0);
  });

  test('says which entries of a replay it lacks, and how many it holds', async () => {
    await store.append(commitOf(0, ['A', 'B']));
    const [leaf] = await store.nodes([{ level: 0, index: 1 }]);
    const wrong = { topics: [{ topic: 'series/A', position: 2 }], nodes: [{ ...leaf, index: 0 }] };
    const asked = { topics: [{ topic: 'series/A', position: 1 }, ...wrong.topics], nodes: [leaf, ...wrong.nodes] };
    expect([await store.lacking(asked), await store.census()]).toEqual([wrong, { size: 2, topics: 4, nodes: 3 }]);
  });

  test('has the RFC 6962 root of every size', async () => {
    const commits = [commitOf(0, ['A', 'B', 'C']), commitOf(3, ['D']), commitOf(4, [...'EFGHIJK'])];
    for (const commit of commits) await store.append(commit);
    const leaves = commits.flatMap(({ events }) => events);
    for (let size = 0; size <= leaves.length; size += 1) {
      expect(rootOf(await store.nodes(frontierIds(size)))).toBe(naiveRoot(leaves.slice(0, size)));
    }
  });
}
