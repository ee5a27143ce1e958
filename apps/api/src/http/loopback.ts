import { problem, text } from '@tarifbuch/common';
import type { FastifyInstance } from 'fastify';

const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

/** A web page that the user has open can reach loopback too, directly or by pointing its own name at it. */
export function refuseOtherSites(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', ({ headers: { host = '', origin } }, reply, done) => {
    void reply.header('x-content-type-options', 'nosniff').header('x-frame-options', 'DENY');
    const isOwn = LOOPBACK_HOST.test(host) && (origin === undefined || origin === `http://${host}`);
    const refusal = text(
      'This API answers only requests to localhost that come from no other web site.',
      'Diese API beantwortet nur Anfragen an localhost, die von keiner anderen Website stammen.',
    );
    done(isOwn ? undefined : problem('foreign-origin', refusal));
  });
}
