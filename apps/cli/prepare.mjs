// Installs and builds what is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** @type {(paths: string[]) => string} */
function fingerprint(paths) {
  const files = paths.flatMap((path) =>
    statSync(path).isFile()
      ? [path]
      : readdirSync(path, { recursive: true, encoding: 'utf8' }).map((name) => join(path, name)),
  );
  const sources = files
    .filter((file) => /\.(?:tsx?|json|css|html|mjs)$/.test(file) && !file.endsWith('.spec.ts'))
    .sort();
  return sources
    .reduce((hash, file) => hash.update(file).update(readFileSync(file)), createHash('sha256'))
    .digest('hex');
}

/** @type {(command: string) => boolean} */
function succeeds(command) {
  try {
    execSync(command, { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

/** @type {(message: string, command: string) => void} */
function run(message, command) {
  console.error(message);
  try {
    // Standard output is kept for the command that follows.
    execSync(command, { stdio: ['ignore', 2, 2] });
  } catch {
    console.error(`"${command}" failed. Its messages are above.`);
    process.exit(1);
  }
}

/** @type {(stamp: string, wanted: string, make: () => void) => void} */
function refresh(stamp, wanted, make) {
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  make();
  writeFileSync(stamp, wanted);
}

// npm's own `prepare` comes here in the middle of an install, and must not begin another.
if (!process.argv.includes('--installed'))
  refresh('node_modules/.installed', `${process.versions.modules} ${fingerprint(['package-lock.json'])}`, () => {
    const isUsable =
      succeeds('npm ls --include=dev') && succeeds(`node -e "new (require('better-sqlite3'))(':memory:')"`);
    if (!isUsable)
      run(
        'Installing packages. This takes a few minutes if SQLite has to be compiled.',
        'npm ci --include=dev --no-audit --no-fund',
      );
  });

refresh('dist/.built', fingerprint(['apps', 'libs', 'tsconfig.json', 'package-lock.json']), () => {
  run('Building.', 'npx --no nest build && npx --no vite build apps/dashboard');
  chmodSync('dist/apps/cli/src/main.js', 0o755);
});
