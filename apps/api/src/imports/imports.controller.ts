import { Controller, Post, Query, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { importReport } from '@tarifbuch/report';
import {
  importIndex,
  Ledger,
  letOthersRun,
  MAX_DOCUMENT_BYTES,
  type ImportAnswer,
  type Writing,
} from '@tarifbuch/use-cases';
import type { FastifyRequest } from 'fastify';
import { Writer } from '../access/writer';
import { Answers } from '../http/answers';
import { Route } from '../http/route-settings';
import { oneFileBody, oneFileOf } from '../records/uploads';
import { ImportQuery } from './imports.dto';

@ApiTags('Series')
@Controller('v1/imports')
export class ImportsController {
  constructor(private readonly ledger: Ledger) {}

  @Post()
  @Route({ bodyLimit: MAX_DOCUMENT_BYTES })
  @Answers(
    { summary: 'Record index values from a download or a spreadsheet', requestBody: oneFileBody('CSV, xlsx or zip') },
    'ImportAnswer',
    importReport,
  )
  async import(
    @Req() request: FastifyRequest,
    @Query() query: ImportQuery,
    @Writer() writer: Writing,
  ): Promise<ImportAnswer> {
    const files = [await oneFileOf(request, query.name)] as const;
    return importIndex(this.ledger, { ...query, files, onProgress: letOthersRun }, { ...query, ...writer });
  }
}
