import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import type { ProblemFilter } from './http/problem.filter';

const BUILT = join(__dirname, '../../dashboard');
const VIEWS = [
  '/',
  ...['tariffs', 'findings', 'indices', 'record', 'bills', 'disputes', 'ledger'].flatMap((view) => [
    `/${view}`,
    `/${view}/*`,
  ]),
];

/** Every view is the same page, which finds its way by the address. */
export async function serveDashboard(fastify: FastifyInstance, problems: ProblemFilter): Promise<void> {
  await fastify.register(async (scope) => {
    // Nest's filter does not reach into this scope.
    scope.setErrorHandler((error, request, reply) => problems.send(error, request, reply));
    await scope.register(fastifyStatic, { root: join(BUILT, 'assets'), prefix: '/assets/' });
    for (const view of VIEWS) scope.get(view, (_request, reply) => reply.sendFile('index.html', BUILT));
  });
}
