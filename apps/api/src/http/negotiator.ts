import { LANGUAGES, type Language } from '@tarifbuch/common';
import { Voice } from '@tarifbuch/report';
import type { FastifyRequest } from 'fastify';
import Preferences from 'negotiator';

/** Finds the language and the form that a request asks for. */
export class Negotiator {
  constructor(private readonly fallback: Language) {}

  voice(request: FastifyRequest): Voice {
    // A request with a broken URL has no query.
    const { lang } = (request.query ?? {}) as { lang?: unknown };
    const [accepted] = new Preferences(request).languages([this.fallback, ...LANGUAGES]);
    const [language = this.fallback] = [lang, accepted].flatMap((wanted) =>
      LANGUAGES.filter((known) => known === wanted),
    );
    return new Voice(language);
  }

  wantsText(request: FastifyRequest): boolean {
    if (request.headers.accept === undefined || request.headers.accept === 'application/json') return false;
    return new Preferences(request).mediaType(['application/json', 'text/plain']) === 'text/plain';
  }
}
