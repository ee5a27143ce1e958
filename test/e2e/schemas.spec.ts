import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { tarifbuch } from '../support/cli';
import { EXAMPLES, ROOT, scratchFile } from '../support/scratch';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read('docs/ledger-file.schema.json')));

test('the committed schemas are current (else: npm run schemas)', async () => {
  expect((await tarifbuch(['schema'])).stdout).toBe(read('docs/ledger-file.schema.json'));
  const answers = scratchFile('answers.json', '');
  execFileSync(process.execPath, ['apps/api/generate-schemas.mjs', answers], { cwd: ROOT });
  expect(readFileSync(answers, 'utf8')).toBe(read('apps/api/src/openapi/schemas.generated.json'));
});

test.each(EXAMPLES)('an editor accepts %s', (path) => {
  expect(validate(parse(readFileSync(path, 'utf8'))) || validate.errors).toBe(true);
});

test.each(['tarifs: {}', 'series: { A: { frequency: weekly } }', 'publications: [{ series: A }]'])(
  'an editor marks %s',
  (source) => {
    expect(validate(parse(source))).toBe(false);
  },
);
