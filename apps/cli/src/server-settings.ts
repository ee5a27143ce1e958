import type { ServerOptions } from '@tarifbuch/api';
import { problem, text, type Problem } from '@tarifbuch/common';
import { numberOption } from './commands/shared-options';
import type { OptionUsage } from './usage';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
const DEFAULTS = { host: '127.0.0.1', rateLimit: 6000, checkpointSeconds: 3600, rolesClaim: 'roles' };
const WEEK_SECONDS = 604_800;

export type ServerSettings = Omit<ServerOptions, 'port' | 'keyring' | 'language' | 'owner'>;
export type WrittenSettings = Partial<
  Record<
    | 'host'
    | 'publicUrl'
    | 'rateLimit'
    | 'logLevel'
    | 'checkpoints'
    | 'checkpointSeconds'
    | 'oidcIssuer'
    | 'oidcAudience'
    | 'oidcRolesClaim',
    string
  >
>;

export const SERVER_OPTIONS: OptionUsage[] = [
  {
    flags: '--host <address>',
    help: text(`where to listen (default: ${DEFAULTS.host})`, `wo gelauscht wird (Vorgabe: ${DEFAULTS.host})`),
  },
  {
    flags: '--public-url <url>',
    help: text('the address under which a proxy offers it', 'die Adresse, unter der ein Proxy den Server anbietet'),
  },
  {
    flags: '--oidc-issuer <url>',
    help: text('accept the bearer tokens of this issuer', 'Bearer-Token dieses Ausstellers annehmen'),
  },
  {
    flags: '--oidc-audience <name>',
    help: text('the audience that they must name', 'die Zielgruppe, die sie nennen müssen'),
  },
  {
    flags: '--oidc-roles-claim <path>',
    help: text(
      `where their roles stand (default: ${DEFAULTS.rolesClaim})`,
      `wo ihre Rollen stehen (Vorgabe: ${DEFAULTS.rolesClaim})`,
    ),
  },
  {
    flags: '--rate-limit <number>',
    help: text(
      `requests a minute for each caller (default: ${DEFAULTS.rateLimit})`,
      `Anfragen je Minute und Aufrufer (Vorgabe: ${DEFAULTS.rateLimit})`,
    ),
  },
  {
    flags: '--checkpoints <folder>',
    help: text('where to write periodic checkpoints', 'wohin regelmäßige Prüfpunkte geschrieben werden'),
  },
  {
    flags: '--checkpoint-seconds <number>',
    help: text(
      `how often (default: ${DEFAULTS.checkpointSeconds})`,
      `wie oft (Vorgabe: ${DEFAULTS.checkpointSeconds})`,
    ),
  },
  {
    flags: '--log-level <level>',
    help: text(`${LOG_LEVELS.join(', ')} (default: info)`, `${LOG_LEVELS.join(', ')} (Vorgabe: info)`),
  },
];

const invalid = (en: string, de: string, path: keyof WrittenSettings): Problem =>
  problem('invalid-value', text(en, de), { path });

/** Each option can also come from the environment: --public-url is TARIFBUCH_PUBLIC_URL. */
export function serverSettingsOf(options: WrittenSettings, environment: NodeJS.ProcessEnv): ServerSettings {
  const given = (name: keyof WrittenSettings): string | undefined =>
    options[name] ?? [environment[`TARIFBUCH_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`]].find(Boolean);
  const logLevel = LOG_LEVELS.find((level) => level === (given('logLevel') ?? 'info'));
  if (!logLevel)
    throw invalid(`Expected: ${LOG_LEVELS.join(' or ')}.`, `Erwartet: ${LOG_LEVELS.join(' oder ')}.`, 'logLevel');
  const [issuer, audience, rolesClaim, publicUrl] = [
    given('oidcIssuer'),
    given('oidcAudience'),
    given('oidcRolesClaim'),
    given('publicUrl'),
  ];
  if ((issuer ?? audience ?? rolesClaim) && !(issuer && audience))
    throw invalid(
      'OIDC needs both an issuer and an audience.',
      'OIDC braucht Aussteller und Zielgruppe.',
      issuer ? 'oidcAudience' : 'oidcIssuer',
    );
  if (issuer) secureUrl(issuer, 'oidcIssuer');
  const offered = publicUrl === undefined ? undefined : secureUrl(publicUrl, 'publicUrl');
  if (offered && offered.pathname !== '/')
    throw invalid(
      'The server needs a host of its own, not a path.',
      'Der Server braucht einen eigenen Hostnamen, keinen Pfad.',
      'publicUrl',
    );
  return {
    host: given('host') ?? DEFAULTS.host,
    publicUrl: offered?.origin,
    rateLimit: numberOption(given('rateLimit'), 'rateLimit', 1) ?? DEFAULTS.rateLimit,
    logLevel,
    oidc: issuer && audience ? { issuer, audience, rolesClaim: rolesClaim ?? DEFAULTS.rolesClaim } : undefined,
    checkpoints: {
      folder: given('checkpoints'),
      everySeconds:
        numberOption(given('checkpointSeconds'), 'checkpointSeconds', 1, WEEK_SECONDS) ?? DEFAULTS.checkpointSeconds,
    },
  };
}

function secureUrl(written: string, path: keyof WrittenSettings): URL {
  const url = URL.parse(written);
  if (
    url &&
    (url.protocol === 'https:' ||
      (url.protocol === 'http:' && ['127.0.0.1', 'localhost', '[::1]'].includes(url.hostname)))
  )
    return url;
  throw invalid(
    'Expected: an https:// address, or one of this machine.',
    'Erwartet: eine https://-Adresse oder eine dieses Rechners.',
    path,
  );
}
