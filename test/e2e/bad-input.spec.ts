import { existsSync } from 'node:fs';
import { BAD_FILES } from '../support/bad-files';
import { serve, signedFetch, tarifbuch } from '../support/cli';
import { example, scratchFile, scratchStore } from '../support/scratch';

const served = scratchStore();
let url;

beforeAll(async () => {
  ({ url } = await serve(['serve', '--store', served]));
});

describe.each(BAD_FILES)('$name', ({ content, code, line, cause }) => {
  test('exits 2 with the place and the cause, and the good file beside it is not written', async () => {
    const store = scratchStore();
    const { status, stdout, stderr } = await tarifbuch([
      'record',
      example('kiel'),
      scratchFile('bad.yaml', content),
      '--store',
      store,
    ]);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(new RegExp(`^Error: .*bad\\.yaml:${line}\\b.*\\[${code}\\]\\n$`));
    expect(stderr).toContain(cause);
    expect(existsSync(store)).toBe(false);
  });

  test('gets 422 as problem details, and nothing is written', async () => {
    const response = await signedFetch(`${url}/v1/records?name=bad.yaml`, { method: 'POST', body: content });
    expect([response.status, response.headers.get('content-type')]).toEqual([
      422,
      'application/problem+json; charset=utf-8',
    ]);
    expect(await response.json()).toMatchObject({
      type: `/v1/problems/${code}`,
      status: 422,
      code,
      errors: [{ file: 'bad.yaml', line, message: expect.stringContaining(cause) }],
    });
    expect(existsSync(served)).toBe(false);
  });
});
