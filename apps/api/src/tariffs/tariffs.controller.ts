import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { changeReport, explainReport, historyReport, priceReport, tariffsReport } from '@tarifbuch/report';
import {
  change,
  explain,
  history,
  Ledger,
  listTariffs,
  price,
  type ChangeAnswer,
  type ExplainAnswer,
  type HistoryAnswer,
  type PriceAnswer,
  type TariffsAnswer,
} from '@tarifbuch/use-cases';
import { Answers } from '../http/answers';
import { ListQuery, TariffId } from '../http/shared.dto';
import { ChangeQuery, ExplainQuery, HistoryQuery, PriceQuery } from './tariffs.dto';

@ApiTags('Prices')
@Controller('v1/tariffs')
export class TariffsController {
  constructor(private readonly ledger: Ledger) {}

  @Get()
  @Answers('The tariffs', 'TariffsAnswer', tariffsReport)
  listTariffs(@Query() query: ListQuery): Promise<TariffsAnswer> {
    return listTariffs(this.ledger, query);
  }

  @Get(':id/price')
  @TariffId
  @Answers('The prices that applied on a day', 'PriceAnswer', priceReport)
  price(@Param('id') tariff: string, @Query() query: PriceQuery): Promise<PriceAnswer> {
    return price(this.ledger, { ...query, tariff });
  }

  @Get(':id/explain')
  @TariffId
  @Answers('Why: the calculation, down to events and sources', 'ExplainAnswer', explainReport)
  explain(@Param('id') tariff: string, @Query() query: ExplainQuery): Promise<ExplainAnswer> {
    return explain(this.ledger, { ...query, tariff });
  }

  @Get(':id/history')
  @TariffId
  @Answers('Clause changes and price periods', 'HistoryAnswer', historyReport)
  history(@Param('id') tariff: string, @Query() query: HistoryQuery): Promise<HistoryAnswer> {
    return history(this.ledger, { ...query, tariff });
  }

  @Get(':id/change')
  @TariffId
  @Answers('A price change, split by cause', 'ChangeAnswer', changeReport)
  change(@Param('id') tariff: string, @Query() query: ChangeQuery): Promise<ChangeAnswer> {
    return change(this.ledger, { ...query, tariff });
  }
}
