import { Controller, Get, Param, Post, Query, Req, StreamableFile } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { problem, text } from '@tarifbuch/common';
import { writeReport } from '@tarifbuch/report';
import {
  attachDocument,
  Ledger,
  MAX_DOCUMENT_BYTES,
  readDocument,
  type AttachAnswer,
  type Writing,
} from '@tarifbuch/use-cases';
import contentDisposition from 'content-disposition';
import type { FastifyRequest } from 'fastify';
import { Writer } from '../access/writer';
import { Answers } from '../http/answers';
import { Route } from '../http/route-settings';
import { bytesOf } from '../http/bodies';
import { AttachQuery } from './documents.dto';

const BYTES = 'application/octet-stream';
const BINARY = { type: 'string', format: 'binary' };

@ApiTags('Documents')
@Controller('v1/documents')
export class DocumentsController {
  constructor(private readonly ledger: Ledger) {}

  @Post()
  @Route({ bodyLimit: MAX_DOCUMENT_BYTES })
  @ApiConsumes(BYTES)
  @ApiBody({ description: `The document, up to ${MAX_DOCUMENT_BYTES / 2 ** 20} MB.`, schema: BINARY })
  @Answers('Store a source document by its hash', 'AttachAnswer', writeReport)
  attach(
    @Req() request: FastifyRequest,
    @Query() query: AttachQuery,
    @Writer() writer: Writing,
  ): Promise<AttachAnswer> {
    if (request.isMultipart())
      throw problem(
        'usage',
        text(
          'Send the document itself as the body, not a form.',
          'Senden Sie das Dokument selbst als Inhalt, kein Formular.',
        ),
      );
    return attachDocument(
      this.ledger,
      { name: query.name, to: query.to, bytes: bytesOf(request) },
      { ...query, ...writer },
    );
  }

  @Get(':sha256')
  @ApiOperation({ summary: 'A stored document, byte for byte' })
  @ApiOkResponse({ description: 'The document.', content: { [BYTES]: { schema: BINARY } } })
  async document(@Param('sha256') hash: string): Promise<StreamableFile> {
    const { document, bytes } = await readDocument(this.ledger, hash);
    // Always a download: a stored HTML file must not run as a page of this server.
    return new StreamableFile(bytes, {
      type: BYTES,
      disposition: contentDisposition(document.name),
      length: bytes.length,
    });
  }
}
