import { isPrintable, problem, text } from '@tarifbuch/common';
import { ACCESS_ROLES } from '@tarifbuch/ledger';
import type { Principal } from '@tarifbuch/use-cases';
import { createRemoteJWKSet, errors, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from 'jose';

export interface OidcSettings {
  issuer: string;
  audience: string;
  /** A path such as realm_access.roles. */
  rolesClaim: string;
}

const ALGORITHMS = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512', 'ES256', 'ES384', 'ES512', 'EdDSA'];
const ISSUER_TIMEOUT_MS = 4000;
const CLOCK_TOLERANCE_SECONDS = 30;

/** Checks bearer tokens against the keys that an OpenID Connect issuer publishes. */
export class OidcVerifier {
  private keys?: Promise<JWTVerifyGetKey>;

  constructor(private readonly settings: OidcSettings) {}

  /** Undefined for a token that does not hold. */
  async holderOf(token: string): Promise<Principal | undefined> {
    const payload = await this.verify(token);
    if (!payload?.sub || !isPrintable(payload.sub)) return undefined;
    const { rolesClaim } = this.settings;
    const claimed =
      payload[rolesClaim] ??
      rolesClaim
        .split('.')
        .reduce<unknown>((inner, key) => (inner as Partial<Record<string, unknown>> | undefined)?.[key], payload);
    const names = [claimed].flat().flatMap((each) => (typeof each === 'string' ? each.split(' ') : []));
    const role = ACCESS_ROLES.findLast((each) => names.includes(each) || names.includes(`tarifbuch-${each}`));
    if (!role)
      throw problem(
        'forbidden',
        text(
          'Your account has none of the roles reader, recorder and admin.',
          'Ihr Konto hat keine der Rollen reader, recorder und admin.',
        ),
      );
    // A user name can pass to someone else. The subject cannot.
    const [subject, login] = [`oidc:${payload.sub}`, payload.preferred_username];
    return { name: typeof login === 'string' && isPrintable(login) ? `${login} (${subject})` : subject, role };
  }

  private async verify(token: string): Promise<JWTPayload | undefined> {
    const { issuer, audience } = this.settings;
    const keys: JWTVerifyGetKey = async (header, input) => (await (this.keys ??= this.discover()))(header, input);
    try {
      return (
        await jwtVerify(token, keys, {
          issuer,
          audience,
          algorithms: ALGORITHMS,
          requiredClaims: ['exp', 'sub'],
          clockTolerance: CLOCK_TOLERANCE_SECONDS,
        })
      ).payload;
    } catch (error) {
      const isOutage =
        !(error instanceof errors.JOSEError) ||
        ['ERR_JOSE_GENERIC', 'ERR_JWKS_TIMEOUT', 'ERR_JWKS_INVALID'].includes(error.code);
      if (!isOutage) return undefined;
      this.keys = undefined;
      throw problem(
        'issuer-unavailable',
        text(
          'The sign-in service does not answer. Try again.',
          'Der Anmeldedienst antwortet nicht. Versuchen Sie es erneut.',
        ),
      );
    }
  }

  private async discover(): Promise<JWTVerifyGetKey> {
    const { issuer } = this.settings;
    const response = await fetch(`${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`, {
      signal: AbortSignal.timeout(ISSUER_TIMEOUT_MS),
      redirect: 'error',
    });
    const described = (await response.json()) as { issuer?: string; jwks_uri?: string };
    if (described.issuer !== issuer || !described.jwks_uri) throw new Error('The issuer describes itself otherwise');
    return createRemoteJWKSet(new URL(described.jwks_uri), { timeoutDuration: ISSUER_TIMEOUT_MS });
  }
}
