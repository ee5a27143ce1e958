import { Catch, HttpException, HttpStatus, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import { Problem, text, type Fault } from '@tarifbuch/common';
import { problemSummary, unexpectedFault, type ProblemSummary } from '@tarifbuch/report';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { nextOf, signInPage } from '../access/sign-in-page';
import type { Monitor } from '../operation/monitor';
import type { Negotiator } from './negotiator';
import { PROBLEM_TYPES } from './problem-types';

/** An error as RFC 9457 describes it. */
export interface ProblemDetails extends ProblemSummary {
  type: string;
  title: string;
  status: number;
}

const RETRY_SECONDS = 5;

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(
    private readonly negotiator: Negotiator,
    private readonly monitor: Monitor,
  ) {}

  catch(error: unknown, host: ArgumentsHost): void {
    this.send(error, host.switchToHttp().getRequest(), host.switchToHttp().getResponse());
  }

  send(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const [first, ...others] = error instanceof Problem ? error.faults : [frameworkFault(error)];
    const { title, status: ofRequest } = PROBLEM_TYPES[first.code];
    const isServerFault = ofRequest >= 500;
    if (isServerFault) this.monitor.fault(error);
    if (ofRequest === 503) void reply.header('retry-after', RETRY_SECONDS);
    const status = first.place?.file !== undefined && ofRequest < 409 ? HttpStatus.UNPROCESSABLE_ENTITY : ofRequest;
    const voice = this.negotiator.voice(request);
    if (first.code === 'unauthenticated' && request.headers.accept?.includes('text/html')) {
      const wasTried = request.url.startsWith('/sign-in');
      const next = nextOf(wasTried ? (request.query as { next?: unknown }).next : request.url);
      void reply
        .status(status)
        .type('text/html; charset=utf-8')
        .send(signInPage(voice, next, wasTried ? voice.of(first.text) : undefined));
      return;
    }
    // Where the server keeps its ledger is not the caller's business.
    const summary = problemSummary(isServerFault ? [{ ...first, place: undefined }] : [first, ...others], voice);
    const details: ProblemDetails = { type: `/v1/problems/${first.code}`, title: voice.of(title), status, ...summary };
    void reply.status(status).type('application/problem+json').header('content-language', voice.language).send(details);
  }
}

function frameworkFault(error: unknown): Fault {
  const { statusCode = 500, message = '' } = error as { statusCode?: number; message?: string };
  const status = error instanceof HttpException ? error.getStatus() : statusCode;
  if (status === 404)
    return {
      code: 'unknown-route',
      text: text('There is no such route. See /docs.', 'Diese Route gibt es nicht. Siehe /docs.'),
    };
  if (status === 413) {
    return {
      code: 'body-too-large',
      text: text(
        "The request is larger than this route's limit. See /docs.",
        'Die Anfrage ist größer, als diese Route erlaubt. Siehe /docs.',
      ),
    };
  }
  if (status < 500)
    return {
      code: 'usage',
      text: text(`The request is malformed (${message}).`, `Die Anfrage ist fehlerhaft (${message}).`),
    };
  return unexpectedFault();
}
