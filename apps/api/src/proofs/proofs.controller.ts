import { Readable } from 'node:stream';
import { Controller, Get, Inject, Param, Post, Query, Res, StreamableFile } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiOperation, ApiTags, getSchemaPath } from '@nestjs/swagger';
import { at } from '@tarifbuch/common';
import {
  parseCheckpoint,
  VerifierKey,
  type EvidenceFile,
  type Keyring,
  type VerificationNotes,
} from '@tarifbuch/proof';
import { checkpointReport, consistencyReport, inclusionReport, keysReport, verifyReport } from '@tarifbuch/report';
import {
  checkpoint,
  consistencyProof,
  evidence,
  evidenceFileName,
  exportLedger,
  inclusionProof,
  Ledger,
  listKeys,
  noted,
  verify,
  type CheckpointAnswer,
  type ConsistencyAnswer,
  type InclusionAnswer,
  type KeysAnswer,
  type VerifyAnswer,
} from '@tarifbuch/use-cases';
import contentDisposition from 'content-disposition';
import type { FastifyReply } from 'fastify';
import { Answers } from '../http/answers';
import { Route } from '../http/route-settings';
import { JsonBody } from '../http/bodies';
import { LedgerAtQuery, TariffId } from '../http/shared.dto';
import { ConsistencyQuery, EvidenceQuery, InclusionQuery, VerificationBody } from './proofs.dto';

export const KEYRING = Symbol('keyring');

@ApiTags('Proof')
@Controller('v1')
export class ProofsController {
  constructor(
    private readonly ledger: Ledger,
    @Inject(KEYRING) private readonly keyring: Keyring & VerificationNotes,
  ) {}

  @Get('checkpoint')
  @Answers('A signed checkpoint', 'CheckpointAnswer', checkpointReport)
  checkpoint(@Query() query: LedgerAtQuery): Promise<CheckpointAnswer> {
    return checkpoint(this.ledger, this.keyring, query);
  }

  @Get('keys')
  @Answers('The public keys that checkpoints are signed with', 'KeysAnswer', keysReport)
  keys(): KeysAnswer {
    return listKeys(this.keyring);
  }

  @Get('proofs/inclusion')
  @Answers('Proof that an event is in the log (RFC 6962)', 'InclusionAnswer', inclusionReport)
  inclusion(@Query() query: InclusionQuery): Promise<InclusionAnswer> {
    return inclusionProof(this.ledger, query);
  }

  @Get('proofs/consistency')
  @Answers('Proof that a later log extends an earlier one (RFC 6962)', 'ConsistencyAnswer', consistencyReport)
  consistency(@Query() query: ConsistencyQuery): Promise<ConsistencyAnswer> {
    return consistencyProof(this.ledger, query);
  }

  @Post('verification')
  @Route({ role: 'reader' })
  @ApiBody({ type: VerificationBody, required: false })
  @Answers('Check the whole ledger', 'VerifyAnswer', verifyReport)
  async verify(@JsonBody() { checkpoints = [], keys }: VerificationBody): Promise<VerifyAnswer> {
    const trusted = at({ path: 'keys' }, () => keys?.map((key) => VerifierKey.parse(key))) ?? this.keyring.verifiers();
    const answer = await verify(
      this.ledger,
      at({ path: 'checkpoints' }, () => checkpoints.map(parseCheckpoint)),
      trusted,
    );
    return noted(this.ledger, this.keyring, answer);
  }

  @Get('tariffs/:id/evidence')
  @TariffId
  @ApiOperation({ summary: 'Prices with their events, documents and proofs' })
  @ApiOkResponse({ description: 'An evidence file.', schema: { $ref: getSchemaPath('EvidenceFile') } })
  async evidence(
    @Param('id') tariff: string,
    @Query() query: EvidenceQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<EvidenceFile> {
    const file = await evidence(this.ledger, this.keyring, { ...query, tariff });
    void reply.header('content-disposition', contentDisposition(evidenceFileName(file)));
    return file;
  }

  @Get('export')
  @Route({ role: 'admin' })
  @ApiOperation({ summary: 'The whole ledger, with its documents' })
  @ApiOkResponse({ description: 'An export.', content: { 'application/jsonl': { schema: { type: 'string' } } } })
  async export(@Query() query: LedgerAtQuery): Promise<StreamableFile> {
    const { lines } = await exportLedger(this.ledger, query);
    return new StreamableFile(Readable.from(lines, { objectMode: false }), {
      type: 'application/jsonl',
      disposition: contentDisposition('ledger.jsonl'),
    });
  }
}
