// Gives Tarifbuch an account that can read and append. Only administrators can delete a stream or edit its metadata.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

const [server] = process.argv.slice(2);
const { ADMIN_PASSWORD, APP_PASSWORD } = process.env;
const APP = 'tarifbuch';
const ADMINS = '$admins';
const TRIES = 60;
const CONFLICT = 409;

/** @type {(path: string, type: string, body: unknown) => Promise<void>} */
async function post(path, type, body) {
  const headers = {
    authorization: `Basic ${Buffer.from(`admin:${ADMIN_PASSWORD}`).toString('base64')}`,
    'content-type': type,
  };
  let outcome = '';
  // The cluster needs a moment to elect its leader.
  for (let attempt = 0; attempt < TRIES; attempt += 1) {
    const response = await fetch(server + path, { method: 'POST', headers, body: JSON.stringify(body) }).catch(
      () => undefined,
    );
    if (response?.ok || response?.status === CONFLICT) return;
    outcome = response ? `HTTP ${response.status}` : 'no answer';
    await sleep(2000);
  }
  throw new Error(`${path} failed: ${outcome}`);
}

const rules = {
  $userStreamAcl: { $r: APP, $w: APP, $mr: APP, $d: ADMINS, $mw: ADMINS },
  $systemStreamAcl: { $r: ADMINS, $w: ADMINS, $mr: ADMINS, $d: ADMINS, $mw: ADMINS },
};
await post('/streams/%24settings', 'application/vnd.eventstore.events+json', [
  { eventId: randomUUID(), eventType: 'update-default-acl', data: rules },
]);
await post('/users/', 'application/json', {
  LoginName: APP,
  FullName: 'Tarifbuch',
  Groups: [],
  Password: APP_PASSWORD,
});
