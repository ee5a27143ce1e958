import { problem, text } from '@tarifbuch/common';
import type { FastifyInstance } from 'fastify';

const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

/** A web page that the user has open can send their cookie along, or reach loopback by pointing its own name at it. */
export function refuseOtherSites(
  fastify: FastifyInstance,
  { isLoopback, publicUrl }: { isLoopback: boolean; publicUrl?: string },
): void {
  fastify.addHook('onRequest', ({ headers: { host = '', origin } }, _reply, done) => {
    const isOwnHost = !isLoopback || publicUrl !== undefined || LOOPBACK_HOST.test(host);
    const isOwnOrigin = origin === undefined || origin === publicUrl || URL.parse(origin)?.host === host;
    if (isOwnHost && isOwnOrigin) done();
    else {
      const refusal = text(
        'This request comes from another web site, or under another name. Behind a proxy, start the server with --public-url.',
        'Diese Anfrage stammt von einer anderen Website oder nennt einen anderen Namen. Starten Sie den Server hinter einem Proxy mit --public-url.',
      );
      done(problem('foreign-origin', refusal));
    }
  });
}
