import { Controller, Get, Inject, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags, getSchemaPath } from '@nestjs/swagger';
import type { VerificationNotes } from '@tarifbuch/proof';
import {
  Ledger,
  overview,
  status,
  tariffTerms,
  type OverviewAnswer,
  type StatusAnswer,
  type TariffTermsAnswer,
} from '@tarifbuch/use-cases';
import { PointInTimeQuery, TariffId } from '../http/shared.dto';
import { KEYRING } from '../proofs/proofs.controller';
import { OverviewQuery } from './overview.dto';

@ApiTags('Overview')
@Controller('v1')
export class OverviewController {
  constructor(
    private readonly ledger: Ledger,
    @Inject(KEYRING) private readonly notes: VerificationNotes,
  ) {}

  @Get('status')
  @ApiOperation({ summary: "The ledger's size and root, and its last verification" })
  @ApiOkResponse({ description: 'The answer.', schema: { $ref: getSchemaPath('StatusAnswer') } })
  status(): Promise<StatusAnswer> {
    return status(this.ledger, this.notes);
  }

  @Get('overview')
  @ApiOperation({ summary: 'Tariffs with their prices, findings and next adjustment; open disputes' })
  @ApiOkResponse({ description: 'The answer.', schema: { $ref: getSchemaPath('OverviewAnswer') } })
  overview(@Query() query: OverviewQuery): Promise<OverviewAnswer> {
    return overview(this.ledger, query);
  }

  @Get('tariffs/:id')
  @TariffId
  @ApiOperation({ summary: "A tariff's clauses in full, and what a bill needs to know" })
  @ApiOkResponse({ description: 'The answer.', schema: { $ref: getSchemaPath('TariffTermsAnswer') } })
  terms(@Param('id') tariff: string, @Query() query: PointInTimeQuery): Promise<TariffTermsAnswer> {
    return tariffTerms(this.ledger, { ...query, tariff });
  }
}
