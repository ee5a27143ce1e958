import { Controller, Get, Param, Post, Query, Req, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { billReport, bulkTable, mixedPriceReport } from '@tarifbuch/report';
import {
  bill,
  bulkBills,
  letOthersRun,
  Ledger,
  MAX_DOCUMENT_BYTES,
  mixedPrice,
  type BillAnswer,
  type MixedPriceAnswer,
} from '@tarifbuch/use-cases';
import type { FastifyRequest } from 'fastify';
import { Answers } from '../http/answers';
import { Route } from '../http/route-settings';
import { Downloads, tableDownload } from '../http/downloads';
import { Negotiator } from '../http/negotiator';
import { TariffId } from '../http/shared.dto';
import { oneFileBody, oneFileOf } from '../records/uploads';
import { BillQuery, BulkQuery, MixedPriceQuery } from './bills.dto';

@ApiTags('Bills')
@Controller('v1')
export class BillsController {
  constructor(
    private readonly ledger: Ledger,
    private readonly negotiator: Negotiator,
  ) {}

  @Get('tariffs/:id/bill')
  @TariffId
  @Answers("A customer's bill for any period", 'BillAnswer', billReport)
  bill(@Param('id') tariff: string, @Query() query: BillQuery): Promise<BillAnswer> {
    return bill(this.ledger, { ...query, tariff });
  }

  @Get('tariffs/:id/mixed-price')
  @TariffId
  @Answers('The ct/kWh of the three standard cases', 'MixedPriceAnswer', mixedPriceReport)
  mixedPrice(@Param('id') tariff: string, @Query() query: MixedPriceQuery): Promise<MixedPriceAnswer> {
    return mixedPrice(this.ledger, { ...query, tariff });
  }

  @Post('bills')
  @Route({ role: 'reader', bodyLimit: MAX_DOCUMENT_BYTES })
  @Downloads(
    { summary: 'The differences for a table of billed contracts', requestBody: oneFileBody('CSV or xlsx') },
    'table',
  )
  async bills(@Req() request: FastifyRequest, @Query() query: BulkQuery): Promise<StreamableFile> {
    const file = await oneFileOf(request, query.name);
    const { rows } = await bulkBills(this.ledger, { ...query, file, onProgress: letOthersRun });
    return tableDownload('bills', bulkTable(rows, this.negotiator.voice(request)), query.format);
  }
}
