import { Controller, Get, Inject, Param, Query, Req, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Keyring } from '@tarifbuch/proof';
import {
  dossierFileName,
  dossierPaper,
  findingsTable,
  historyTable,
  noticeFileName,
  noticePaper,
} from '@tarifbuch/report';
import { audit, disputeDossier, history, Ledger, priceNotice, tariffDossier } from '@tarifbuch/use-cases';
import type { FastifyRequest } from 'fastify';
import { DossierQuery, NoticeQuery } from '../bills/bills.dto';
import { Downloads, tableDownload } from '../http/downloads';
import { Negotiator } from '../http/negotiator';
import { AsOfQuery, TariffId } from '../http/shared.dto';
import { KEYRING } from '../proofs/proofs.controller';
import { FindingsTableQuery, HistoryTableQuery } from './papers.dto';
import { pdfDownload } from './pdf-download';

@ApiTags('PDFs and tables')
@Controller('v1')
export class PapersController {
  constructor(
    private readonly ledger: Ledger,
    private readonly negotiator: Negotiator,
    @Inject(KEYRING) private readonly keyring: Keyring,
  ) {}

  @Get('disputes/:id/dossier')
  @Downloads('The dossier on a dispute', 'pdf')
  async disputeDossier(
    @Param('id') dispute: string,
    @Query() query: AsOfQuery,
    @Req() request: FastifyRequest,
  ): Promise<StreamableFile> {
    const voice = this.negotiator.voice(request);
    const dossier = await disputeDossier(this.ledger, this.keyring, { ...query, dispute, language: voice.language });
    return pdfDownload(dossierFileName(dossier), dossierPaper(dossier, voice), voice);
  }

  @Get('tariffs/:id/dossier')
  @TariffId
  @Downloads('The dossier on a tariff and a period, with a bill if its terms are given', 'pdf')
  async tariffDossier(
    @Param('id') tariff: string,
    @Query() query: DossierQuery,
    @Req() request: FastifyRequest,
  ): Promise<StreamableFile> {
    const voice = this.negotiator.voice(request);
    const dossier = await tariffDossier(this.ledger, this.keyring, { ...query, tariff, language: voice.language });
    return pdfDownload(dossierFileName(dossier), dossierPaper(dossier, voice), voice);
  }

  @Get('tariffs/:id/notice')
  @TariffId
  @Downloads('A price notice, with the fuel-cost share', 'pdf')
  async notice(
    @Param('id') tariff: string,
    @Query() query: NoticeQuery,
    @Req() request: FastifyRequest,
  ): Promise<StreamableFile> {
    const voice = this.negotiator.voice(request);
    const notice = await priceNotice(this.ledger, { ...query, tariff });
    return pdfDownload(noticeFileName(notice), noticePaper(notice, voice), voice);
  }

  @Get('tariffs/:id/history/table')
  @TariffId
  @Downloads('The price history as a table', 'table')
  async history(
    @Param('id') tariff: string,
    @Query() query: HistoryTableQuery,
    @Req() request: FastifyRequest,
  ): Promise<StreamableFile> {
    const answer = await history(this.ledger, { ...query, tariff });
    return tableDownload(`history-${tariff}`, historyTable(answer, this.negotiator.voice(request)), query.format);
  }

  @Get('audit/table')
  @Downloads('The findings as a table', 'table')
  async findings(@Query() query: FindingsTableQuery, @Req() request: FastifyRequest): Promise<StreamableFile> {
    const voice = this.negotiator.voice(request);
    return tableDownload(
      'findings',
      findingsTable(await audit(this.ledger, { ...query, language: voice.language }), voice),
      query.format,
    );
  }
}
