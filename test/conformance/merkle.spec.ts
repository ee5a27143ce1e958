import {
  consistencySpans,
  grow,
  inclusionSpans,
  leafHash,
  nodeIdsOf,
  rootOf,
  verifyConsistency,
  verifyInclusion,
} from '@tarifbuch/merkle';
import { parseNote, signerOf, VerifierKey } from '@tarifbuch/proof';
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

test.each(vectors.inclusion)('inclusion $name', ({ leafHash: leaf, leafIndex, treeSize, root, proof, valid }) => {
  expect(verifyInclusion(leaf, Number(leafIndex), proof, { size: Number(treeSize), root })).toBe(valid);
});

test.each(vectors.consistency)('consistency $name', ({ size1, size2, root1, root2, proof, valid }) => {
  expect(verifyConsistency({ size: Number(size1), root: root1 }, { size: Number(size2), root: root2 }, proof)).toBe(
    valid,
  );
});

test('the proofs that are made are the published ones', () => {
  const { created } = grow([], leaves);
  const hashesOf = (spans) =>
    spans.map((span) =>
      rootOf(
        nodeIdsOf(span).map(({ level, index }) =>
          created.find((node) => node.level === level && node.index === index)!,
        ),
      ),
    );
  const inclusions = vectors.inclusion.filter(({ valid, root, treeSize }) => valid && root === vectors.roots[treeSize]);
  const consistencies = vectors.consistency.filter(
    ({ valid, root2, size2 }) => valid && root2 === vectors.roots[size2],
  );
  expect(Math.min(inclusions.length, consistencies.length)).toBeGreaterThanOrEqual(5);
  for (const { leafIndex, treeSize, proof } of inclusions)
    expect(hashesOf(inclusionSpans(leafIndex, treeSize))).toEqual(proof);
  for (const { size1, size2, proof } of consistencies) expect(hashesOf(consistencySpans(size1, size2))).toEqual(proof);
});

test("the C2SP specification's signed note verifies, and a changed one does not", () => {
  const { note, verifierKey } = vectors.signedNote;
  const key = VerifierKey.parse(verifierKey);
  expect(
    [note, note.replace('example message', 'other message')].map((each) => signerOf(parseNote(each)!, [key])),
  ).toEqual([key, 'forged']);
});
