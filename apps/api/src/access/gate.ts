import { problem, text } from '@tarifbuch/common';
import { isAtLeast, type AccessRole } from '@tarifbuch/ledger';
import { hashOf, holderOf, TOKEN_PREFIX, type Ledger, type Principal } from '@tarifbuch/use-cases';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { settingsOf } from '../http/route-settings';
import { OidcVerifier, type OidcSettings } from './oidc';

export interface AccessSettings {
  /** Requests a minute, for each caller and instance. */
  rateLimit: number;
  oidc?: OidcSettings;
  /** A token that lives as long as the process, for the person who started it. */
  owner?: { secret: string; name: string };
}

const MINUTE_SECONDS = 60;
const FAILURES_PER_MINUTE = 300;

const principals = new WeakMap<object, Principal>();

export function principalOf(request: FastifyRequest): Principal | undefined {
  return principals.get(request);
}

/** Browsers share cookies among the ports of a host, so the name tells two servers apart. */
export function cookieNameOf({ headers: { host = '' } }: FastifyRequest): string {
  return `tarifbuch${/:(\d+)$/.exec(host)?.[1] ?? ''}`;
}

/** Lets a request in by its role and rate, before its body is read. A route that says nothing is closed too. */
export class Gate {
  private readonly oidc?: OidcVerifier;
  private readonly requests: RateLimiterMemory;
  private readonly failures = new RateLimiterMemory({ points: FAILURES_PER_MINUTE, duration: MINUTE_SECONDS });

  constructor(
    private readonly ledger: Ledger,
    private readonly settings: AccessSettings,
  ) {
    this.oidc = settings.oidc && new OidcVerifier(settings.oidc);
    this.requests = new RateLimiterMemory({ points: settings.rateLimit, duration: MINUTE_SECONDS });
  }

  guard(fastify: FastifyInstance): void {
    fastify.addHook('onRequest', async (request, reply) => {
      const { role = ['GET', 'HEAD'].includes(request.method) ? 'reader' : 'recorder' } = settingsOf(request);
      if (role !== 'open') await this.admit(secretOf(request), role, request, reply);
    });
  }

  async admit(
    secret: string | undefined,
    needed: AccessRole,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<void> {
    const principal = secret === undefined ? undefined : await this.holderOf(secret);
    if (!principal) {
      await count(this.failures, request.ip, reply);
      void reply.header('www-authenticate', 'Bearer');
      throw problem(
        'unauthenticated',
        secret === undefined
          ? text(
              'Sign in: send a token as "Authorization: Bearer …". "tarifbuch token create" makes one.',
              'Melden Sie sich an: Senden Sie ein Token als "Authorization: Bearer …". "tarifbuch token create" erzeugt eines.',
            )
          : text(
              'This token is unknown, expired or revoked.',
              'Dieses Token ist unbekannt, abgelaufen oder widerrufen.',
            ),
      );
    }
    principals.set(request, principal);
    await count(this.requests, principal.name, reply);
    if (!isAtLeast(principal.role, needed))
      throw problem(
        'forbidden',
        text(
          `This needs the role ${needed}, and you are ${principal.role}.`,
          `Das braucht die Rolle ${needed}; Sie sind ${principal.role}.`,
        ),
      );
  }

  private async holderOf(secret: string): Promise<Principal | undefined> {
    const { owner } = this.settings;
    if (owner && hashOf(secret) === hashOf(owner.secret)) return { name: owner.name, role: 'admin' };
    return secret.startsWith(TOKEN_PREFIX) ? holderOf(this.ledger, secret) : this.oidc?.holderOf(secret);
  }
}

function secretOf(request: FastifyRequest): string | undefined {
  const { authorization, cookie = '' } = request.headers;
  if (authorization !== undefined) return /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  return new RegExp(`(?:^|; *)${cookieNameOf(request)}=([^;]+)`).exec(cookie)?.[1];
}

async function count(limiter: RateLimiterMemory, key: string, reply: FastifyReply): Promise<void> {
  try {
    await limiter.consume(key);
  } catch (refusal) {
    const seconds = Math.ceil((refusal as RateLimiterRes).msBeforeNext / 1000);
    void reply.header('retry-after', seconds);
    throw problem(
      'rate-limited',
      text(
        `Too many requests. Try again in ${seconds} s.`,
        `Zu viele Anfragen. Versuchen Sie es in ${seconds} s erneut.`,
      ),
    );
  }
}
