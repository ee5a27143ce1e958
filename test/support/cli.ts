import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterTests, ROOT, scratchFolder } from './scratch';

/** test/install/run.sh names the folder that it installed the package in. */
export const { TARIFBUCH_INSTALLED_IN: INSTALLED_IN } = process.env;
export const MAIN = INSTALLED_IN
  ? join(INSTALLED_IN, 'node_modules/.bin/tarifbuch')
  : join(ROOT, 'dist/apps/cli/src/main.js');

/** Keeps the tests' signing keys out of the developer's own folder. */
const SETTINGS = scratchFolder();

export const environment = (more) => ({ PATH: process.env.PATH, LANG: 'C', XDG_CONFIG_HOME: SETTINGS, ...more });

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
  const exited = once(child, 'close');
  const stop = async () => {
    child.kill();
    return (await exited)[0];
  };
  afterTests(stop);
  let [output, log] = ['', ''];
  child.stderr.setEncoding('utf8').on('data', (chunk) => (log += chunk));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.setEncoding('utf8').on('data', (chunk) => {
      const found = /(http:\S+)\/docs/.exec((output += chunk));
      if (found) resolve(found[1]);
    });
    child.on('exit', () => reject(new Error(output + log)));
  });
  const [signIn, token] = /http:\S+token=(\S+)/.exec(output) ?? [];
  ownerTokens.set(url, token);
  return { url, signIn, output, stop, log: () => log };
}

const ownerTokens = new Map();

/** A request with the token that the server printed when it started. */
export function signedFetch(url, init: RequestInit = {}) {
  return fetch(url, {
    ...init,
    headers: { authorization: `Bearer ${ownerTokens.get(new URL(url).origin)}`, ...init.headers },
  });
}
