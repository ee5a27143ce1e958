import { Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { eventReport, logReport, writeReport } from '@tarifbuch/report';
import {
  Ledger,
  readEvent,
  readLog,
  retract,
  type EventAnswer,
  type LogAnswer,
  type WriteAnswer,
  type Writing,
} from '@tarifbuch/use-cases';
import { Writer } from '../access/writer';
import { Answers } from '../http/answers';
import { JsonBody } from '../http/bodies';
import { LedgerAtQuery, WritingQuery } from '../http/shared.dto';
import { EventPath, LogQuery, RetractionBody } from './events.dto';

@ApiTags('Ledger')
@Controller('v1/events')
export class EventsController {
  constructor(private readonly ledger: Ledger) {}

  @Get()
  @Answers('The log', 'LogAnswer', logReport)
  log(@Query() query: LogQuery): Promise<LogAnswer> {
    return readLog(this.ledger, query);
  }

  @Get(':position')
  @Answers('One event', 'EventAnswer', eventReport)
  event(@Param() { position }: EventPath, @Query() { ledgerAt }: LedgerAtQuery): Promise<EventAnswer> {
    return readEvent(this.ledger, { position, ledgerAt });
  }

  @Post(':position/retraction')
  @ApiBody({ type: RetractionBody })
  @Answers('Withdraw a mistaken event', 'WriteAnswer', writeReport)
  retract(
    @Param() { position }: EventPath,
    @JsonBody() { reason }: RetractionBody,
    @Query() query: WritingQuery,
    @Writer() writer: Writing,
  ): Promise<WriteAnswer> {
    return retract(this.ledger, { position, reason }, { ...query, ...writer });
  }
}
