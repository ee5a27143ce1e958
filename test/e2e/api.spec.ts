import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { basename, join } from 'node:path';
import { verifyConsistency, verifyInclusion } from '@tarifbuch/merkle';
import Ajv from 'ajv/dist/2020';
import iconv from 'iconv-lite';
import { json, serve, signedFetch, tarifbuch } from '../support/cli';
import { LAYOUTS, VALUES } from '../support/index-files';
import { naiveRoot } from '../support/naive-root';
import { example, EXAMPLES, ROOT, scratchFile, scratchStore } from '../support/scratch';

const store = scratchStore();
let url;
let openApi;

async function call(path, init?, base = url) {
  const response = await signedFetch(base + path, init);
  return { status: response.status, body: JSON.parse(await response.text()) };
}

const post = (path, body, headers = {}) => call(path, { method: 'POST', body, headers });

function expectDocumented(route, method, body) {
  const { $ref } = openApi.paths[route][method].responses[200].content['application/json'].schema;
  const validate = new Ajv({ strict: false }).compile({ $ref, components: openApi.components });
  expect(validate(body) || validate.errors).toBe(true);
}

beforeAll(async () => {
  ({ url } = await serve(['serve', '--store', store]));
  openApi = (await call('/v1/openapi.json')).body;
  const form = new FormData();
  const attach = (field, path) => form.append(field, new Blob([readFileSync(path)]), basename(path));
  for (const path of EXAMPLES) attach('file', path);
  attach('document', join(ROOT, 'examples/documents/beispielstadt-2024.txt'));
  expectDocumented('/v1/records', 'post', (await post('/v1/records', form)).body);
});

test.each([
  ['/v1/tariffs', '/v1/tariffs', 'tariffs'],
  [
    '/v1/tariffs/{id}/price',
    '/v1/tariffs/kiel/price?on=2025-03-01&with=kw=75&with=kwh=9000',
    'price kiel --on 2025-03-01 --with kw=75 --with kwh=9000',
  ],
  [
    '/v1/tariffs/{id}/explain',
    '/v1/tariffs/gvg-rhein-erft/explain?on=2025-03-01',
    'explain gvg-rhein-erft --on 2025-03-01',
  ],
  ['/v1/tariffs/{id}/history', '/v1/tariffs/beispielstadt/history', 'history beispielstadt'],
  [
    '/v1/tariffs/{id}/change',
    '/v1/tariffs/beispielstadt/change?from=2024-01-01&to=2025-01-01',
    'change beispielstadt --from 2024-01-01 --to 2025-01-01',
  ],
  ['/v1/tariffs/{id}/audit', '/v1/tariffs/kiel/audit', 'audit kiel'],
  ['/v1/checkpoint', '/v1/checkpoint', 'checkpoint'],
  ['/v1/keys', '/v1/keys', 'key'],
  ['/v1/series', '/v1/series', 'series'],
  ['/v1/series/{code}', '/v1/series/BEHG-CO2?knownOn=2023-01-01', 'series BEHG-CO2 --known-on 2023-01-01'],
  ['/v1/events', '/v1/events?limit=1000', 'log'],
  ['/v1/events/{position}', '/v1/events/4', 'log 4'],
])('%s answers as documented, and as the command line does', async (route, path, command) => {
  const { body } = await call(path);
  expectDocumented(route, 'get', body);
  expect(body).toEqual(await json(store, ...command.split(' ')));
  const text = await (
    await signedFetch(url + path, { headers: { accept: 'text/plain', 'accept-language': 'de-DE,en;q=0.5' } })
  ).text();
  expect(text).toBe((await tarifbuch([...command.split(' '), '--store', store, '--lang', 'de'])).stdout);
});

test.each([
  ['/v1/events?', 'events', 'after'],
  ['/v1/audit?', 'findings', 'offset'],
  ['/v1/series?', 'series', 'offset'],
  ['/v1/tariffs?', 'tariffs', 'offset'],
  ['/v1/series/DEMO-GAS?', 'readings', 'offset'],
  ['/v1/tariffs/kiel/history?', 'periods', 'offset'],
])('the pages of %s make up the whole', async (path, list, cursor) => {
  const items: unknown[] = [];
  for (let next = 0; next !== null;) {
    const { body } = await call(`${path}limit=5&${cursor}=${next}`);
    items.push(...body[list]);
    next = body.page ? body.page.next : body.next;
  }
  expect(items.length).toBeGreaterThan(5);
  expect(items).toEqual((await call(`${path}limit=10000`)).body[list]);
});

test.each([
  ['/v1/tariffs/kiel/price', 400, 'missing-key', 'on: This parameter is required'],
  ['/v1/tariffs/kiel/price?on=2025-02-30', 400, 'invalid-date', 'does not exist in the calendar'],
  ['/v1/tariffs/kiel/price?on=2025-02-30&lang=de', 400, 'invalid-date', 'gibt es im Kalender nicht'],
  ['/v1/tariffs/kiel/price?on=2025-01-01&on=2025-01-02', 400, 'invalid-value', 'on: Expected: one text'],
  ['/v1/tariffs/kiel/price?on=2025-01-01&known-on=2024-01-01', 400, 'unknown-key', 'Did you mean "knownOn"?'],
  ['/v1/tariffs/kiel/price?on=2025-01-01&ledgerAt=2999-01-01T00:00:00+01:00', 400, 'invalid-date', 'outside the years'],
  ['/v1/tariffs/none/price?on=2025-01-01', 404, 'unknown-tariff', '"none"'],
  ['/v1/tariffs/kiel/explain?on=2025-01-01&component=XY', 404, 'unknown-component', '"XY"'],
  ['/v1/events?limit=10001', 400, 'invalid-value', 'from 1 to 10000'],
  ['/v1/events/first', 400, 'invalid-value', 'whole number'],
  ['/v1/events/99999', 404, 'unknown-event', '#99999'],
  ['/v1/documents/00', 404, 'unknown-document', '"00"'],
  ['/v1/series/%E0%A4%A', 400, 'usage', 'malformed'],
  ['/v1/proofs/inclusion?position=9&size=8', 404, 'unknown-event', '#9'],
  ['/v1/proofs/consistency?from=9&to=8', 400, 'invalid-value', 'from: 9 is more than 8'],
  ['/v2', 404, 'unknown-route', '/docs'],
])('%s is %i %s', async (path, status, code, detail) => {
  const answer = await call(path);
  expect(answer).toMatchObject({
    status,
    body: { status, code, title: expect.any(String), detail: expect.stringContaining(detail) },
  });
  expect((await call(answer.body.type)).body.code).toBe(code);
});

describe('writing', () => {
  const sheet = (net) =>
    `tariffs: { wärme: { name: Süd €, clauses: [{ from: 2025-01-01, components: { AP: { unit: ct/kWh } } }], sheets: [{ from: 2025-01-01, prices: { AP: ${net} } }] } }`;
  const price = async () => (await call('/v1/tariffs/wärme/price?on=2025-01-01')).body;

  test('a dry run, a record, a contradiction, its retraction and the correction', async () => {
    expect((await post('/v1/records?dryRun=true', sheet('9.10'))).body).toMatchObject({
      appended: 0,
      moves: [{ after: { net: '9.10' } }],
    });
    const { body } = await post('/v1/records', iconv.encode(sheet('9.10'), 'windows-1252'));
    expect(await price()).toMatchObject({ name: 'Süd €', prices: { AP: { net: '9.10' } } });
    expect(await post('/v1/records', sheet('1.90'))).toMatchObject({ status: 409, body: { code: 'contradiction' } });
    const retraction = `/v1/events/${body.events.at(-1).position}/retraction`;
    expect((await post(retraction, '{"reason":"Swapped digits"}')).body.appended).toBe(1);
    expect(await post(retraction, '{"reason":"Again"}')).toMatchObject({
      status: 409,
      body: { code: 'not-retractable' },
    });
    await post('/v1/records', sheet('1.90'));
    expect((await price()).prices.AP.net).toBe('1.90');
  });

  test('a JSON body keeps the places of its numbers', async () => {
    const body =
      '{"series":{"J":{"frequency":"yearly"}},"publications":[{"series":"J","published":"2025-01-01","values":{"2024":116.30}}]}';
    await post('/v1/records', body, { 'content-type': 'application/json' });
    expect((await call('/v1/series/J')).body.values).toEqual({ 2024: '116.30' });
  });

  test.each([
    ['{}', 'missing-key'],
    ['{"reason":7}', 'invalid-value'],
    ['{"reason":" "}', 'invalid-value'],
    ['{"reason":', 'syntax'],
    ['['.repeat(9000) + ']'.repeat(9000), 'syntax'],
  ])('a retraction with a bad body is refused (%#)', async (body, code) => {
    expect(await post('/v1/events/4/retraction', body)).toMatchObject({ status: 400, body: { code } });
  });

  test('a file cannot name documents on the server', async () => {
    const { status, body } = await post(
      '/v1/records',
      `tariffs: { t: { document: "${scratchFile('private.txt', 'private')}" } }`,
    );
    expect([status, body.code]).toEqual([422, 'unknown-document']);
  });

  test('a broken form and an oversized body are refused', async () => {
    expect(
      (await post('/v1/records', '--x\r\nbroken', { 'content-type': 'multipart/form-data; boundary=x' })).status,
    ).toBe(400);
    expect(await post('/v1/events/4/retraction', ' '.repeat(70_000))).toMatchObject({
      status: 413,
      body: { code: 'body-too-large' },
    });
  });

  test('a document comes back byte for byte, as a download', async () => {
    const bytes = randomBytes(5_000_000);
    const { body } = await post(`/v1/documents?to=4&name=${encodeURIComponent('Größe "€".html')}`, bytes, {
      'content-type': 'text/html',
    });
    expectDocumented('/v1/documents', 'post', body);
    const response = await signedFetch(`${url}/v1/documents/${createHash('sha256').update(bytes).digest('hex')}`);
    expect(Buffer.from(await response.arrayBuffer()).equals(bytes)).toBe(true);
    expect(response.headers.get('content-type')).toBe('application/octet-stream');
    expect(response.headers.get('content-disposition')).toMatch(
      /^attachment;.*UTF-8''Gr%C3%B6%C3%9Fe%20%22%E2%82%AC%22\.html$/,
    );
  });
});

test('a finding is recorded, acknowledged and resolved', async () => {
  const { body } = await post(
    '/v1/tariffs/kiel/findings',
    JSON.stringify({ message: 'Undisclosed efficiencies', severity: 'error', component: 'GUP', events: [4] }),
  );
  expectDocumented('/v1/tariffs/{id}/findings', 'post', body);
  const verdicts: unknown[] = [];
  for (const step of ['acknowledgement', 'resolution']) {
    await post(`/v1/findings/${body.finding}/${step}`, '{"reason":"Asked the supplier"}');
    const { ok, findings } = (await call('/v1/tariffs/kiel/audit')).body;
    verdicts.push([ok, findings.find(({ id }) => id === body.finding).status]);
  }
  expect(verdicts).toEqual([
    [false, 'acknowledged'],
    [true, 'resolved'],
  ]);
});

test('proofs, evidence and the export are served as documented, and hold', async () => {
  const { checkpoint, key, size, root } = (await call('/v1/checkpoint')).body;
  const inclusion = (await call(`/v1/proofs/inclusion?position=50&size=${size}`)).body;
  expectDocumented('/v1/proofs/inclusion', 'get', inclusion);
  expect(verifyInclusion(naiveRoot([Buffer.from(inclusion.json)]), 49, inclusion.proof, { size, root })).toBe(true);

  await post('/v1/records', 'tariffs: { later: {} }');
  const consistency = (await call(`/v1/proofs/consistency?from=${size}`)).body;
  expectDocumented('/v1/proofs/consistency', 'get', consistency);
  expect([consistency.to.size, verifyConsistency({ size, root }, consistency.to, consistency.proof)]).toEqual([
    size + 1,
    true,
  ]);

  const verification = (await post('/v1/verification', JSON.stringify({ checkpoints: [checkpoint] }))).body;
  expectDocumented('/v1/verification', 'post', verification);
  expect(verification).toMatchObject({ ok: true, checkpoints: [{ key, ok: true }] });

  const evidence = (await call('/v1/tariffs/kiel/evidence?from=2024-01-01&to=2025-12-31')).body;
  expectDocumented('/v1/tariffs/{id}/evidence', 'get', evidence);
  const fullExport = scratchFile('ledger.jsonl', await (await signedFetch(`${url}/v1/export`)).text());
  expect(
    await json(
      scratchStore(),
      'verify-evidence',
      scratchFile('e.json', JSON.stringify(evidence)),
      '--key',
      key,
      '--export',
      fullExport,
    ),
  ).toMatchObject({ ok: true, complete: true });
});

test('another web site cannot use the API', async () => {
  expect(await post('/v1/records', 'tariffs: { x: {} }', { origin: 'https://other.example' })).toMatchObject({
    status: 403,
    body: { code: 'foreign-origin' },
  });
  const status = await new Promise((resolve) =>
    get(`${url}/v1/tariffs`, { headers: { host: 'other.example' } }, (response) =>
      resolve(response.resume().statusCode),
    ),
  );
  expect(status).toBe(403);
});

test('the server sees at once what another process records', async () => {
  const shared = scratchStore();
  const other = await serve(['serve', '--store', shared]);
  const ask = () => call('/v1/tariffs/gvg-rhein-erft/price?on=2025-03-01', {}, other.url);
  expect((await ask()).status).toBe(404);
  await json(shared, 'record', example('gvg-rhein-erft'));
  expect((await ask()).body.prices.AP_BHKW.computed).toBe('19.78');
  await json(shared, 'record', example('indices'));
  expect((await ask()).body.prices.AP_BHKW.computed).toBe('19.79');
});

test('an index file is imported from the body or from a form, as the command does', async () => {
  const [csv] = LAYOUTS['table, months down'];
  const query = 'as=UPLOADED&published=2024-03-20';
  const form = new FormData();
  form.append('file', new Blob([csv]), 'tabelle.csv');
  const preview = await post(`/v1/imports?${query}&dryRun=true`, form);
  expectDocumented('/v1/imports', 'post', preview.body);
  expect(preview.body).toMatchObject({ appended: 0, series: [{ code: 'UPLOADED', news: { added: 4 } }] });
  expect(await post('/v1/imports?name=kurz.csv', csv.slice(0, 200))).toMatchObject({
    status: 422,
    body: { code: 'unreadable-file' },
  });
  expect((await post(`/v1/imports?${query}`, csv)).body.appended).toBe(3);
  expect((await call('/v1/series/UPLOADED')).body.values).toEqual(VALUES);
  expect(
    (await json(store, 'import', scratchFile('t.csv', csv), '--as', 'UPLOADED', '--published', '20.03.2024')).appended,
  ).toBe(0);
});
