import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALLED_IN, json, serve, signedFetch } from '../support/cli';
import { readPdf } from '../support/pdf';
import { ROOT, scratchFile, scratchFolder } from '../support/scratch';

const installed = join(INSTALLED_IN!, 'node_modules/tarifbuch');

function run(command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: INSTALLED_IN, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

test('the package holds the built product and its manual, and no source or test', () => {
  const parts = readdirSync(installed).filter((name) => name !== 'node_modules');
  expect(parts.sort()).toEqual(['README.md', 'dist', 'docs', 'examples', 'package.json']);
  expect(run('node_modules/.bin/tarifbuch', '--version')).toEqual({
    status: 0,
    output: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
});

test('it runs the demo, serves the dashboard, prices, audits and writes a PDF', async () => {
  const cwd = scratchFolder();
  const { url, output } = await serve(['demo'], { cwd });
  expect(output).toContain('14.8732');
  const [, script] = /src="(\/assets\/[^"]+)"/.exec(await (await signedFetch(`${url}/tariffs/kiel`)).text())!;
  expect(await (await signedFetch(url + script)).text()).toContain('Feststellungen');
  expect((await signedFetch(`${url}/docs/swagger-ui-bundle.js`)).status).toBe(200);
  const notice = await signedFetch(`${url}/v1/tariffs/kehl-kreuzmatt/notice?on=2025-03-01`);
  expect(readPdf(Buffer.from(await notice.arrayBuffer())).text).toContain('14.8732');

  const [store, pdf] = [join(cwd, '.demo/demo.sqlite'), join(cwd, 'dossier.pdf')];
  expect((await json(store, 'price', 'kehl-kreuzmatt', '--on', '2025-03-01')).prices.AP.computed).toBe('14.8732');
  expect(await json(store, 'audit', 'kiel')).toMatchObject({ ok: true, tariffs: ['kiel'] });
  await json(store, 'dossier', 'kehl-kreuzmatt', '--from', '2025-01-01', '--to', '2025-03-31', '--out', pdf);
  expect(readPdf(readFileSync(pdf)).text).toContain('14.8732');
});

test("the manual's program is checked by its types, and prints what the manual says", () => {
  const [, program] = /```ts\n(.+?)```/s.exec(readFileSync(join(installed, 'docs/library.md'), 'utf8'))!;
  const misuse =
    "// @ts-expect-error A number is no exact value.\nexport const misuse = () => formula.calculate({ I: 1 });\n// @ts-expect-error A price may be unknown.\nexport const net: string | undefined = kiel?.price('2025-03-01').AP?.net;\n";
  scratchFile('program.mts', program + misuse, INSTALLED_IN);
  const options = [
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2023',
    '--types',
    'node',
    '--typeRoots',
    join(ROOT, 'node_modules/@types'),
  ];
  expect(run(join(ROOT, 'node_modules/.bin/tsc'), ...options, 'program.mts')).toEqual({ status: 0, output: '' });
  const promised = [...program.matchAll(/\); \/\/ (.+)/g)].map(([, line]) => `${line}\n`).join('');
  expect(run(process.execPath, 'program.mjs')).toEqual({ status: 0, output: promised });
});
