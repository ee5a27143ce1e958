import { Controller, Get, HttpStatus, Res } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags, getSchemaPath } from '@nestjs/swagger';
import type { ReadinessAnswer } from '@tarifbuch/use-cases';
import type { FastifyReply } from 'fastify';
import { Route } from '../http/route-settings';
import { Monitor } from './monitor';

@ApiTags('Operation')
@Controller()
export class OperationController {
  constructor(private readonly monitor: Monitor) {}

  @Get('health/live')
  @Route({ role: 'open' })
  @ApiOperation({ summary: 'Whether the process answers', security: [] })
  @ApiOkResponse({ description: 'It does.' })
  live(): { live: true } {
    return { live: true };
  }

  @Get('health/ready')
  @Route({ role: 'open' })
  @ApiOperation({ summary: 'Whether the store answers and this instance has caught up. Otherwise 503.', security: [] })
  @ApiOkResponse({ description: 'It is ready.', schema: { $ref: getSchemaPath('ReadinessAnswer') } })
  async ready(@Res({ passthrough: true }) reply: FastifyReply): Promise<ReadinessAnswer> {
    const answer = await this.monitor.readiness();
    void reply.status(answer.ready ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE);
    return answer;
  }

  @Get('metrics')
  @ApiOperation({ summary: 'Metrics for Prometheus' })
  @ApiOkResponse({ description: 'The text format of Prometheus.' })
  async metrics(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    await this.monitor.readiness();
    void reply.type(this.monitor.registry.contentType);
    return this.monitor.registry.metrics();
  }
}
