import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { problem, required, text } from '@tarifbuch/common';
import type { Writing } from '@tarifbuch/use-cases';
import type { FastifyRequest } from 'fastify';
import { principalOf } from './gate';

const KEY_LENGTH = 200;

/** Who writes, and under which Idempotency-Key. The caller cannot name another actor. */
export const Writer = createParamDecorator((_data: unknown, context: ExecutionContext): Writing => {
  const request = context.switchToHttp().getRequest<FastifyRequest>();
  const key = request.headers['idempotency-key'];
  if (key !== undefined && (typeof key !== 'string' || key === '' || key.length > KEY_LENGTH))
    throw problem(
      'usage',
      text(
        `An Idempotency-Key has 1 to ${KEY_LENGTH} characters.`,
        `Ein Idempotency-Key hat 1 bis ${KEY_LENGTH} Zeichen.`,
      ),
    );
  return { actor: required(principalOf(request), 'the caller').name, key };
});
