import { RouteConfig } from '@nestjs/platform-fastify';
import type { AccessRole } from '@tarifbuch/ledger';
import type { FastifyRequest } from 'fastify';

export interface RouteSettings {
  /** Default: reader for GET, else recorder. */
  role?: AccessRole | 'open';
  bodyLimit?: number;
}

export function Route(settings: RouteSettings): MethodDecorator {
  return RouteConfig(settings);
}

export function settingsOf(request: FastifyRequest): RouteSettings {
  return request.routeOptions.config as RouteSettings;
}
