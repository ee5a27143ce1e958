import { grow, leafHash, rootOf } from '@tarifbuch/merkle';
import { readShared } from './shared';

const vectors = JSON.parse(readShared('reference/merkle-vectors.json'));
const leaves = vectors.leaves.map((hex) => Buffer.from(hex, 'hex'));

test('leaf hashes are those of RFC 6962', () => {
  expect(leaves.map(leafHash)).toEqual(vectors.leafHashes);
});

test.each(vectors.roots.map((root, size) => [size, root]))(
  'the root over %i leaves, wherever a command ends',
  (size, root) => {
    for (let cut = 0; cut <= size; cut += 1) {
      const { frontier } = grow([], leaves.slice(0, cut));
      expect(rootOf(grow(frontier, leaves.slice(cut, size)).frontier)).toBe(root);
    }
  },
);
