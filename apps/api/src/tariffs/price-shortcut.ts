import { parseDay } from '@tarifbuch/calendar';
import { attempt } from '@tarifbuch/common';
import { KeptPrices, type Ledger } from '@tarifbuch/use-cases';
import type { FastifyInstance, RouteHandlerMethod } from 'fastify';
import { VARIES_BY } from '../http/answers';
import type { Negotiator } from '../http/negotiator';

/**
 * Billing systems ask for nothing but a tariff and a day, in great numbers. Nest's pipes would take longer than that answer.
 * Any other request goes on to the controller, and so does each that has a fault.
 */
export function shortenPriceRoute(fastify: FastifyInstance, ledger: Ledger, negotiator: Negotiator): void {
  const kept = new KeptPrices(ledger);
  fastify.addHook('onRoute', (route) => {
    if (route.url !== '/v1/tariffs/:id/price') return;
    const controller = route.handler;
    const shortcut: RouteHandlerMethod = async (request, reply) => {
      const query = request.query as Partial<Record<string, unknown>>;
      const { on } = query;
      const isPlain = typeof on === 'string' && Object.keys(query).length === 1 && !negotiator.wantsText(request);
      const day = isPlain ? attempt(() => parseDay(on)).value : undefined;
      if (day === undefined) return controller.call(fastify, request, reply);
      const json = await kept.json((request.params as { id: string }).id, day);
      void reply.header('vary', VARIES_BY).type('application/json; charset=utf-8');
      return json;
    };
    route.handler = shortcut;
  });
}
