import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiParam, ApiTags } from '@nestjs/swagger';
import { seriesListReport, seriesReport } from '@tarifbuch/report';
import { Ledger, listSeries, readSeries, type SeriesAnswer, type SeriesListAnswer } from '@tarifbuch/use-cases';
import { Answers } from '../http/answers';
import { ListQuery } from '../http/shared.dto';
import { SeriesQuery } from './series.dto';

@ApiTags('Indices')
@Controller('v1/series')
export class SeriesController {
  constructor(private readonly ledger: Ledger) {}

  @Get()
  @Answers('The index series', 'SeriesListAnswer', seriesListReport)
  listSeries(@Query() query: ListQuery): Promise<SeriesListAnswer> {
    return listSeries(this.ledger, query);
  }

  @Get(':code')
  @ApiParam({ name: 'code', example: 'BEHG-CO2' })
  @Answers("An index's values and revisions", 'SeriesAnswer', seriesReport)
  series(@Param('code') code: string, @Query() query: SeriesQuery): Promise<SeriesAnswer> {
    return readSeries(this.ledger, { ...query, code });
  }
}
