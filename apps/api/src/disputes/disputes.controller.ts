import { applyDecorators, Controller, Get, Param, Post, Query, type Type } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { disputeReport, disputesReport, writeReport } from '@tarifbuch/report';
import {
  Ledger,
  listDisputes,
  openDispute,
  readDispute,
  receiveBill,
  recordStep,
  type DisputeAnswer,
  type DisputesAnswer,
  type DisputeWriteAnswer,
  type Writing,
} from '@tarifbuch/use-cases';
import { Writer } from '../access/writer';
import { Answers } from '../http/answers';
import { JsonBody } from '../http/bodies';
import { AsOfQuery, ListQuery, WritingQuery } from '../http/shared.dto';
import { NoteBody, OpeningBody, ReceivedBillBody, SettlementBody, StepBody } from './disputes.dto';

type Written = Promise<DisputeWriteAnswer>;

function Records(path: string, summary: string, type: Type): MethodDecorator {
  return applyDecorators(Post(path), ApiBody({ type }), Answers(summary, 'DisputeWriteAnswer', writeReport));
}

@ApiTags('Disputes')
@Controller('v1/disputes')
export class DisputesController {
  constructor(private readonly ledger: Ledger) {}

  @Get()
  @Answers('The disputes', 'DisputesAnswer', disputesReport)
  list(@Query() query: ListQuery): Promise<DisputesAnswer> {
    return listDisputes(this.ledger, query);
  }

  @Get(':id')
  @Answers("A dispute's amounts, differences and deadlines", 'DisputeAnswer', disputeReport)
  show(@Param('id') dispute: string, @Query() query: AsOfQuery): Promise<DisputeAnswer> {
    return readDispute(this.ledger, { ...query, dispute });
  }

  @Records('', 'Open a dispute, and pin the ledger as it is now', OpeningBody)
  open(@JsonBody() body: OpeningBody, @Query() query: WritingQuery, @Writer() writer: Writing): Written {
    return openDispute(this.ledger, body, { ...query, ...writer });
  }

  @Records(':id/bills', 'Record a bill that the customer received', ReceivedBillBody)
  bill(
    @Param('id') dispute: string,
    @JsonBody() body: ReceivedBillBody,
    @Query() query: WritingQuery,
    @Writer() writer: Writing,
  ): Written {
    return receiveBill(this.ledger, { ...body, dispute }, { ...query, ...writer });
  }

  @Records(':id/objections', 'Record an objection', StepBody)
  object(
    @Param('id') dispute: string,
    @JsonBody() body: StepBody,
    @Query() query: WritingQuery,
    @Writer() writer: Writing,
  ): Written {
    return recordStep(this.ledger, { ...body, dispute, step: 'objection' }, { ...query, ...writer });
  }

  @Records(':id/reaffirmations', 'Record that an objection was reaffirmed', StepBody)
  reaffirm(
    @Param('id') dispute: string,
    @JsonBody() body: StepBody,
    @Query() query: WritingQuery,
    @Writer() writer: Writing,
  ): Written {
    return recordStep(this.ledger, { ...body, dispute, step: 'reaffirmation' }, { ...query, ...writer });
  }

  @Records(':id/notes', 'Record a note', NoteBody)
  note(
    @Param('id') dispute: string,
    @JsonBody() body: NoteBody,
    @Query() query: WritingQuery,
    @Writer() writer: Writing,
  ): Written {
    return recordStep(this.ledger, { ...body, dispute, step: 'note' }, { ...query, ...writer });
  }

  @Records(':id/pin', "Move the dispute to today's ledger", NoteBody)
  pin(
    @Param('id') dispute: string,
    @JsonBody() body: NoteBody,
    @Query() query: WritingQuery,
    @Writer() writer: Writing,
  ): Written {
    return recordStep(this.ledger, { ...body, dispute, step: 'pin' }, { ...query, ...writer });
  }

  @Records(':id/settlement', 'Record the settlement', SettlementBody)
  settle(
    @Param('id') dispute: string,
    @JsonBody() body: SettlementBody,
    @Query() query: WritingQuery,
    @Writer() writer: Writing,
  ): Written {
    return recordStep(this.ledger, { ...body, dispute, step: 'settlement' }, { ...query, ...writer });
  }
}
