import { Problem } from '@tarifbuch/common';
import type { Ledger, ReadinessAnswer } from '@tarifbuch/use-cases';
import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { principalOf } from '../access/gate';

/** A probe must answer before whoever sent it gives up. */
const PROBE_MS = 2000;

/** The logs, the metrics and the readiness of one instance. */
export class Monitor {
  readonly registry = new Registry();
  isStopping = false;
  private probing?: Promise<boolean>;
  private readonly gauge = (name: string, help: string): Gauge =>
    new Gauge({ name: `tarifbuch_${name}`, help, registers: [this.registry] });
  private readonly storeUp = this.gauge('store_up', '1 while the store answers.');
  private readonly size = this.gauge('ledger_size', 'The number of events.');
  private readonly lag = this.gauge('projection_lag', 'Commands in the store that this instance has yet to take in.');
  readonly checkpointSize = this.gauge('checkpoint_size', 'The size of the last periodic checkpoint.');
  readonly checkpointFailures = new Counter({
    name: 'tarifbuch_checkpoint_failures_total',
    help: 'Periodic checkpoints that could not be made.',
    registers: [this.registry],
  });
  private readonly requests = new Histogram({
    name: 'tarifbuch_http_request_duration_seconds',
    help: 'Requests, by route and status.',
    labelNames: ['method', 'route', 'status'],
    registers: [this.registry],
  });

  constructor(
    private readonly ledger: Ledger,
    readonly log: Logger,
  ) {
    collectDefaultMetrics({ register: this.registry });
  }

  /** The route's pattern is logged and not the address, which may hold a token or a contract's number. */
  watch(fastify: FastifyInstance): void {
    fastify.addHook('onResponse', (request, reply, done) => {
      const [method, route, status] = [request.method, request.routeOptions.url ?? 'unknown', reply.statusCode];
      this.requests.observe({ method, route, status }, reply.elapsedTime / 1000);
      this.log[route.startsWith('/health') ? 'debug' : 'info'](
        { method, route, status, ms: Math.round(reply.elapsedTime), actor: principalOf(request)?.name },
        'request',
      );
      done();
    });
  }

  async readiness(): Promise<ReadinessAnswer> {
    // Probes need no token, so they share one question to the store.
    this.probing ??= this.probe().finally(() => (this.probing = undefined));
    let timer: NodeJS.Timeout | undefined;
    const hasAnswered = await Promise.race([
      this.probing,
      new Promise<false>((resolve) => (timer = setTimeout(resolve, PROBE_MS, false))),
    ]);
    clearTimeout(timer);
    const lag = this.ledger.store.lag?.() ?? 0;
    this.storeUp.set(Number(hasAnswered));
    this.lag.set(lag);
    return { ready: hasAnswered && !this.isStopping, store: hasAnswered ? 'reachable' : 'unavailable', lag };
  }

  private async probe(): Promise<boolean> {
    try {
      this.size.set(await this.ledger.store.size());
      return true;
    } catch (error) {
      this.fault(error);
      return false;
    }
  }

  fault(error: unknown): void {
    if (error instanceof Problem) this.log.error({ code: error.code }, error.message);
    else this.log.error({ stack: error instanceof Error ? error.stack : String(error) }, 'internal error');
  }
}
