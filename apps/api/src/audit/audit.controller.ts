import { Controller, Get, Param, Post, Query, Req } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { auditReport, writeReport } from '@tarifbuch/report';
import {
  audit,
  Ledger,
  recordFinding,
  reviewFinding,
  type AuditAnswer,
  type FindingAnswer,
  type Writing,
} from '@tarifbuch/use-cases';
import type { FastifyRequest } from 'fastify';
import { Writer } from '../access/writer';
import { Answers } from '../http/answers';
import { JsonBody } from '../http/bodies';
import { Negotiator } from '../http/negotiator';
import { TariffId, WritingQuery } from '../http/shared.dto';
import { AuditQuery, FindingBody, ReviewBody } from './audit.dto';

@ApiTags('Audit')
@Controller('v1')
export class AuditController {
  constructor(
    private readonly ledger: Ledger,
    private readonly negotiator: Negotiator,
  ) {}

  @Get('audit')
  @Answers('The findings on all tariffs', 'AuditAnswer', auditReport)
  auditAll(@Query() query: AuditQuery, @Req() request: FastifyRequest): Promise<AuditAnswer> {
    return audit(this.ledger, { ...query, language: this.negotiator.voice(request).language });
  }

  @Get('tariffs/:id/audit')
  @TariffId
  @Answers('The findings on one tariff', 'AuditAnswer', auditReport)
  audit(@Param('id') tariff: string, @Query() query: AuditQuery, @Req() request: FastifyRequest): Promise<AuditAnswer> {
    return audit(this.ledger, { ...query, tariff, language: this.negotiator.voice(request).language });
  }

  @Post('tariffs/:id/findings')
  @TariffId
  @ApiBody({ type: FindingBody })
  @Answers('Record a finding of your own', 'FindingAnswer', writeReport)
  recordFinding(
    @Param('id') tariff: string,
    @JsonBody() body: FindingBody,
    @Query() query: WritingQuery,
    @Writer() writer: Writing,
  ): Promise<FindingAnswer> {
    return recordFinding(this.ledger, { ...body, tariff }, { ...query, ...writer });
  }

  @Post('findings/:id/acknowledgement')
  @ApiBody({ type: ReviewBody })
  @Answers('Mark a finding as seen', 'FindingAnswer', writeReport)
  acknowledge(
    @Param('id') finding: string,
    @JsonBody() { reason }: ReviewBody,
    @Query() query: WritingQuery,
    @Writer() writer: Writing,
  ): Promise<FindingAnswer> {
    return reviewFinding(this.ledger, { finding, status: 'acknowledged', reason }, { ...query, ...writer });
  }

  @Post('findings/:id/resolution')
  @ApiBody({ type: ReviewBody })
  @Answers('Mark a finding as settled', 'FindingAnswer', writeReport)
  resolve(
    @Param('id') finding: string,
    @JsonBody() { reason }: ReviewBody,
    @Query() query: WritingQuery,
    @Writer() writer: Writing,
  ): Promise<FindingAnswer> {
    return reviewFinding(this.ledger, { finding, status: 'resolved', reason }, { ...query, ...writer });
  }
}
