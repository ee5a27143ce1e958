import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { problem, text } from '@tarifbuch/common';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { RouteSettings } from './route-settings';

const DEFAULT_BODY_BYTES = 64 * 1024;

/** Ledger files and documents must arrive byte for byte, whatever type the client gives them. */
export function acceptRawBodies(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  fastify.addHook('onRoute', (route) => {
    route.bodyLimit = (route.config as RouteSettings | undefined)?.bodyLimit ?? DEFAULT_BODY_BYTES;
  });
}

export function bytesOf(request: FastifyRequest): Buffer {
  return Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
}

/** A body that is one JSON object of plain values and lists of them, to be checked as a DTO. */
export const JsonBody = createParamDecorator((_data: unknown, context: ExecutionContext): object => {
  const body = parseJson(bytesOf(context.switchToHttp().getRequest<FastifyRequest>()));
  // Nested values are refused here, because the validator would follow them to any depth.
  if (
    typeof body === 'object' &&
    body &&
    Object.values(body)
      .flat()
      .every((value) => typeof value !== 'object')
  )
    return body;
  throw problem(
    'syntax',
    text(
      'The body must be one JSON object in UTF-8, with no nested values.',
      'Der Inhalt muss ein JSON-Objekt in UTF-8 sein, ohne verschachtelte Werte.',
    ),
  );
});

function parseJson(bytes: Buffer): unknown {
  try {
    return bytes.length === 0 ? {} : JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}
