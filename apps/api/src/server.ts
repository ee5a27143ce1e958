import multipart from '@fastify/multipart';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { Language } from '@tarifbuch/common';
import type { Keyring } from '@tarifbuch/proof';
import type { Ledger } from '@tarifbuch/use-cases';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ApiModule } from './api.module';
import { acceptRawBodies } from './http/bodies';
import { refuseOtherSites } from './http/loopback';
import { Negotiator } from './http/negotiator';
import { ProblemFilter } from './http/problem.filter';
import { serveOpenApi } from './openapi/document';

export interface ServerOptions {
  /** 0 picks a free port. */
  port: number;
  /** For requests that ask for neither language. */
  language: Language;
  keyring: Keyring;
}

export interface Server {
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const REQUEST_TIMEOUT_MS = 120_000;

/** The API has no access control, so it listens on loopback only. */
export async function startServer(ledger: Ledger, { port, language, keyring }: ServerOptions): Promise<Server> {
  const negotiator = new Negotiator(language);
  const problems = new ProblemFilter(negotiator);
  const adapter = new FastifyAdapter({
    requestTimeout: REQUEST_TIMEOUT_MS,
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) =>
      problems.send(error, request, reply),
  });
  acceptRawBodies(adapter.getInstance());
  refuseOtherSites(adapter.getInstance());

  const app = await NestFactory.create<NestFastifyApplication>(ApiModule.with(ledger, keyring, negotiator), adapter, {
    bodyParser: false,
    logger: false,
    abortOnError: false,
  });
  app.useGlobalFilters(problems);
  await app.register(multipart);
  serveOpenApi(app);
  try {
    await app.listen(port, LOOPBACK);
  } catch (error) {
    await app.close();
    throw error;
  }
  return { url: await app.getUrl(), close: () => app.close() };
}
