import { Controller, Post, Query, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { MAX_FILE_BYTES } from '@tarifbuch/ledger-file';
import { writeReport } from '@tarifbuch/report';
import { Ledger, record, type WriteAnswer, type Writing } from '@tarifbuch/use-cases';
import type { FastifyRequest } from 'fastify';
import { Writer } from '../access/writer';
import { Answers } from '../http/answers';
import { Route } from '../http/route-settings';
import { RecordQuery } from './records.dto';
import { ledgerFilesOf, MAX_PARTS, MAX_UPLOAD_BYTES } from './uploads';

const FILES = { type: 'array', items: { type: 'string', format: 'binary' } };

const REQUEST_BODY = {
  required: true,
  description: `One ledger file of up to ${MAX_FILE_BYTES / 2 ** 20} MB as the body, or up to ${MAX_PARTS} files and documents of ${MAX_UPLOAD_BYTES / 2 ** 20} MB together as parts.`,
  content: {
    'multipart/form-data': {
      schema: { type: 'object', required: ['file'], properties: { file: FILES, document: FILES } },
    },
    'application/yaml': { schema: { type: 'string' } },
    'application/json': { schema: { type: 'object', description: 'See /v1/schema.' } },
  },
};

@ApiTags('Ledger')
@Controller('v1/records')
export class RecordsController {
  constructor(private readonly ledger: Ledger) {}

  @Post()
  @Route({ bodyLimit: MAX_FILE_BYTES })
  @Answers({ summary: 'Record ledger files, all or nothing', requestBody: REQUEST_BODY }, 'WriteAnswer', writeReport)
  async record(
    @Req() request: FastifyRequest,
    @Query() query: RecordQuery,
    @Writer() writer: Writing,
  ): Promise<WriteAnswer> {
    return record(this.ledger, await ledgerFilesOf(request, query.name), { ...query, ...writer });
  }
}
