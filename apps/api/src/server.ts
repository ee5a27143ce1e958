import multipart from '@fastify/multipart';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { Language } from '@tarifbuch/common';
import type { Keyring, VerificationNotes } from '@tarifbuch/proof';
import type { Ledger } from '@tarifbuch/use-cases';
import type { FastifyReply, FastifyRequest } from 'fastify';
import pino, { type LevelWithSilent } from 'pino';
import { Gate, type AccessSettings } from './access/gate';
import { ApiModule } from './api.module';
import { serveDashboard } from './dashboard';
import { acceptRawBodies } from './http/bodies';
import { Negotiator } from './http/negotiator';
import { ProblemFilter } from './http/problem.filter';
import { refuseOtherSites } from './http/same-site';
import { securityHeaders } from './http/security-headers';
import { serveOpenApi } from './openapi/document';
import { Monitor } from './operation/monitor';
import { PeriodicCheckpoints, type CheckpointSettings } from './operation/periodic-checkpoints';
import { shortenPriceRoute } from './tariffs/price-shortcut';

export interface ServerOptions extends AccessSettings {
  host: string;
  /** 0 picks a free port. */
  port: number;
  /** The origin under which a proxy offers this server. */
  publicUrl?: string;
  /** For requests that ask for neither language. */
  language: Language;
  logLevel: LevelWithSilent;
  keyring: Keyring & VerificationNotes;
  checkpoints: CheckpointSettings;
}

export interface Server {
  url: string;
  /** Each as "METHOD /pattern". */
  routes: string[];
  /** Lets running requests finish. */
  close(): Promise<void>;
}

const REQUEST_TIMEOUT_MS = 120_000;
const SHUTDOWN_MS = 25_000;
const STANDARD_ERROR = 2;

export function isLoopback(host: string): boolean {
  return ['127.0.0.1', 'localhost', '::1'].includes(host);
}

export async function startServer(ledger: Ledger, options: ServerOptions): Promise<Server> {
  const { host, port, publicUrl, keyring } = options;
  const log = pino(
    {
      level: options.logLevel,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    pino.destination(STANDARD_ERROR),
  );
  const [monitor, negotiator, gate] = [
    new Monitor(ledger, log),
    new Negotiator(options.language),
    new Gate(ledger, options),
  ];
  const problems = new ProblemFilter(negotiator, monitor);
  const adapter = new FastifyAdapter({
    requestTimeout: REQUEST_TIMEOUT_MS,
    // An id has up to 80 letters, each of which may be percent-encoded.
    routerOptions: { maxParamLength: 1000 },
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) =>
      problems.send(error, request, reply),
  });
  const fastify = adapter.getInstance();
  const routes: string[] = [];
  fastify.addHook('onRoute', ({ method, url }) => void routes.push(...[method].flat().map((each) => `${each} ${url}`)));
  const headers = securityHeaders();
  fastify.addHook('onRequest', (_request, reply, done) => {
    void reply.headers(headers);
    done();
  });
  fastify.addHook('onSend', (_request, reply, _payload, done) => {
    // Otherwise a connection that is kept alive would hold the shutdown up.
    if (monitor.isStopping) void reply.header('connection', 'close');
    done();
  });
  acceptRawBodies(fastify);
  refuseOtherSites(fastify, { isLoopback: isLoopback(host), publicUrl });
  gate.guard(fastify);
  monitor.watch(fastify);
  shortenPriceRoute(fastify, ledger, negotiator);

  const app = await NestFactory.create<NestFastifyApplication>(
    ApiModule.with({ ledger, keyring, negotiator, gate, monitor }),
    adapter,
    { bodyParser: false, logger: false, abortOnError: false },
  );
  app.useGlobalFilters(problems);
  await app.register(multipart);
  await serveDashboard(fastify, problems);
  serveOpenApi(app);
  try {
    await app.listen(port, host);
  } catch (error) {
    await app.close();
    throw error;
  }
  const checkpoints = new PeriodicCheckpoints(ledger, keyring, monitor, options.checkpoints);
  checkpoints.start();
  const close = async (): Promise<void> => {
    monitor.isStopping = true;
    const deadline = setTimeout(() => fastify.server.closeAllConnections(), SHUTDOWN_MS);
    await app.close();
    clearTimeout(deadline);
    await checkpoints.stop();
    log.info('stopped');
  };
  return { url: await app.getUrl(), routes, close };
}
