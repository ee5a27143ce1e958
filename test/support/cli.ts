import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterTests, ROOT, scratchFolder } from './scratch';

export const MAIN = join(ROOT, 'dist/apps/cli/src/main.js');

/** Keeps the tests' signing keys out of the developer's own folder. */
export const SETTINGS = scratchFolder();

const environment = (more) => ({ PATH: process.env.PATH, LANG: 'C', XDG_CONFIG_HOME: SETTINGS, ...more });

/** Runs the built command as a user does. */
export function tarifbuch(args, { cwd = scratchFolder(), env = {} } = {}) {
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(
      process.execPath,
      [MAIN, ...args],
      { cwd, env: environment(env), maxBuffer: 2 ** 26 },
      (error, stdout, stderr) => resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });
}

export async function json(store, ...args) {
  const { status, stdout, stderr } = await tarifbuch([...args, '--store', store, '--json']);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Starts `serve` or `demo` on a free loopback port. */
export async function serve(args, { cwd = scratchFolder(), env = {} } = {}) {
  const child = spawn(process.execPath, [MAIN, ...args, '--port', '0'], { cwd, env: environment(env) });
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill();
    return (await exited)[0];
  };
  afterTests(stop);
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    const listen = (chunk) => {
      output += chunk;
      const found = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output);
      if (found) resolve(found[0]);
    };
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', listen);
    child.on('exit', () => reject(new Error(output)));
  });
  return { url, output, stop };
}
