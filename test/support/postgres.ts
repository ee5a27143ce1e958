import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterTests, scratchFolder } from './scratch';

const DEBIAN = '/usr/lib/postgresql';
export const PASSWORD = 'made-up p@ss/word';

/** A throw-away cluster on loopback. */
export async function startPostgres() {
  const folder = scratchFolder();
  const newest =
    existsSync(DEBIAN) &&
    readdirSync(DEBIAN)
      .sort((left, right) => Number(left) - Number(right))
      .at(-1);
  // PostgreSQL refuses to run as root.
  const [uid, gid] = ['-u', '-g'].map((flag) =>
    process.getuid() === 0 ? Number(execFileSync('id', [flag, 'nobody'])) : undefined,
  );
  if (uid) chownSync(folder, uid, gid);
  const run = (program, ...args) =>
    promisify(execFile)(
      newest ? join(DEBIAN, newest, 'bin', program) : program,
      ['-D', join(folder, 'data'), ...args],
      { uid, gid, cwd: folder },
    );

  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as { port: number };
  await once(probe.close(), 'close');
  writeFileSync(join(folder, 'password'), PASSWORD);
  await run(
    'initdb',
    '-U',
    'ledger',
    '--pwfile=password',
    '-A',
    'scram-sha-256',
    '-E',
    'UTF8',
    '--no-locale',
    '--no-sync',
  );
  const start = () =>
    run(
      'pg_ctl',
      'start',
      '-w',
      '-l',
      'log',
      '-o',
      `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`,
    );
  // Immediate: no checkpoint, so the next start is a recovery from a crash.
  const crash = () => run('pg_ctl', 'stop', '-w', '-m', 'immediate');
  await start();
  afterTests(() => crash().catch(() => undefined));
  let schemas = 0;
  const url = `postgres://ledger:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/postgres`;
  return { url, start, crash, newAddress: () => `${url}?schema=ledger_${(schemas += 1)}` };
}
