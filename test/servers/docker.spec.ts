// No Docker engine is needed: these check what can be checked without one.
import { execFile, execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { EsdbStore } from '@tarifbuch/esdb-store';
import { parse } from 'yaml';
import { ROOT, scratchFolder } from '../support/scratch';

const read = (name) => readFileSync(join(ROOT, 'docker', name), 'utf8');
const servicesOf = (name) => parse(read(name), { merge: true }).services;

test('the image copies files that exist, and ends as a user who is not root', () => {
  const copied = [...read('Dockerfile').matchAll(/^COPY (?!--)(.+) \S+$/gm)].flatMap(([, names]) => names.split(' '));
  expect(
    copied.filter((name) => !existsSync(join(ROOT, name)) || !read('Dockerfile.dockerignore').includes(`!${name}\n`)),
  ).toEqual([]);
  expect(read('Dockerfile').match(/^USER .*/gm)).toEqual(['USER node']);
});

test("each node's certificate covers its name and address, and the store's addresses are valid", () => {
  const certs = join(scratchFolder(), 'certs');
  execFileSync('bash', [join(ROOT, 'docker/make-certificates.sh'), certs]);
  const certificate = (path) => new X509Certificate(readFileSync(join(certs, path)));
  const services = servicesOf('compose.cluster.yaml');
  for (const name of ['node1', 'node2', 'node3']) {
    const { environment, networks } = services[name];
    const [own, address] = [certificate(`${name}/node.crt`), networks.default.ipv4_address];
    expect([own.verify(certificate('ca/ca.crt').publicKey), own.ca]).toEqual([true, false]);
    expect([
      own.checkHost(environment.KURRENTDB_ADVERTISE_HOST_TO_CLIENT_AS),
      own.checkIP(environment.KURRENTDB_REPLICATION_IP),
    ]).toEqual([name, address]);
  }
  // Making a store reads its address, and connects to nothing.
  for (const { environment } of [services.tarifbuch1, servicesOf('compose.yaml').tarifbuch])
    expect(() => new EsdbStore(environment.TARIFBUCH_STORE.replace('/certs', certs))).not.toThrow();
});

test('the access rules keep deleting and metadata to administrators, before the account exists', async () => {
  const bodies = [];
  const server = createServer(async (request, response) => response.end(void bodies.push(await json(request))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await promisify(execFile)(
    process.execPath,
    [join(ROOT, 'docker/access-rules.mjs'), `http://127.0.0.1:${server.address()['port']}`],
    { env: { ADMIN_PASSWORD: 'a', APP_PASSWORD: 'b' } },
  );
  server.close();
  expect(bodies).toMatchObject([
    [{ data: { $userStreamAcl: { $w: 'tarifbuch', $d: '$admins', $mw: '$admins' } } }],
    { LoginName: 'tarifbuch', Groups: [] },
  ]);
});
