import type { Voice } from '@tarifbuch/report';

const escaped = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

const STYLE = `
  body { font: 1rem/1.5 system-ui, sans-serif; color: #1b2430; background: #f5f6f8; margin: 0 }
  main { max-width: 24rem; margin: 12vh auto; padding: 1.5rem 2rem 2rem; background: #fff; border: 1px solid #dde2e7; border-radius: 8px }
  h1 { color: #174a6e } label { font-weight: 600 } [role=alert] { color: #a3261c }
  input, button { font: inherit; width: 100%; box-sizing: border-box; padding: .5rem; margin-top: .4rem; border: 1px solid #6b7682; border-radius: 5px }
  button { margin-top: 1rem; background: #174a6e; color: #fff; border: 0; cursor: pointer }`;

/** The body of a 401 for a browser. Signing in leads on to `next`, so a link from an e-mail still arrives. */
export function signInPage(voice: Voice, next: string, refusal?: string): string {
  const title = voice.say('Sign in', 'Anmelden');
  const advice = voice.say(
    'Open the link that Tarifbuch printed when it started, or paste the token that your administrator gave you.',
    'Öffnen Sie den Link, den Tarifbuch beim Start ausgegeben hat, oder fügen Sie das Token ein, das Sie von Ihrer Administration haben.',
  );
  return `<!doctype html><html lang="${voice.language}"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Tarifbuch</title><link rel="icon" href="data:,"><style>${STYLE}</style>
<main><h1>Tarifbuch</h1><p>${advice}</p>${refusal ? `<p role="alert">${escaped(refusal)}</p>` : ''}
<form method="post" action="/sign-in?next=${escaped(encodeURIComponent(next))}"><label for="token">Token</label>
<input id="token" name="token" type="password" autocomplete="current-password" required autofocus><button>${title}</button></form></main></html>`;
}

/** Only a path of this server, so that the link cannot lead elsewhere. */
export function nextOf(written: unknown): string {
  return typeof written === 'string' && /^\/(?![/\\])[!-~]*$/.test(written) && !written.startsWith('/sign-')
    ? written
    : '/';
}
