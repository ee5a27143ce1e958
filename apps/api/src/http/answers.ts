import {
  applyDecorators,
  HttpCode,
  HttpStatus,
  Injectable,
  SetMetadata,
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiOperation, ApiResponse, getSchemaPath, type ApiOperationOptions } from '@nestjs/swagger';
import type { Report } from '@tarifbuch/report';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { map, type Observable } from 'rxjs';
import type { SchemaName } from '../openapi/schemas';
import { Negotiator } from './negotiator';

export const VARIES_BY = 'Accept, Accept-Language';
const REPORT = Symbol('report');

/** Documents a route, and names the report that `Accept: text/plain` gets in place of its JSON. */
export function Answers<Answer>(
  operation: string | ApiOperationOptions,
  schema: SchemaName,
  report: Report<Answer>,
): MethodDecorator {
  const content = {
    'application/json': { schema: { $ref: getSchemaPath(schema) } },
    'text/plain': { schema: { type: 'string' } },
  };
  return applyDecorators(
    SetMetadata(REPORT, report),
    HttpCode(HttpStatus.OK),
    ApiOperation(typeof operation === 'string' ? { summary: operation } : operation),
    ApiResponse({
      status: HttpStatus.OK,
      description: 'The answer, as JSON or as the text that the command line prints.',
      content,
    }),
  );
}

@Injectable()
export class ReportInterceptor implements NestInterceptor {
  constructor(
    private readonly reflector: Reflector,
    private readonly negotiator: Negotiator,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const report = this.reflector.get<Report<unknown> | undefined>(REPORT, context.getHandler());
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const reply = context.switchToHttp().getResponse<FastifyReply>().header('vary', VARIES_BY);
    if (!report || !this.negotiator.wantsText(request)) return next.handle();
    const asText = (answer: unknown): string => {
      void reply.type('text/plain; charset=utf-8');
      return report(answer, this.negotiator.voice(request));
    };
    return next.handle().pipe(map(asText));
  }
}
