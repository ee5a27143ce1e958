import { AsOf, LedgerAtQuery, Offset } from '../http/shared.dto';
import { FlagParameter, NumberParameter, TextParameter } from '../http/validation';

export class OverviewQuery extends LedgerAtQuery {
  @TextParameter({ description: "Words of a tariff's id, name or supplier." })
  search?: string;

  @FlagParameter({ description: 'Leave out the findings, which take longest.' })
  unaudited?: boolean;

  @AsOf()
  asOf?: string;

  @Offset()
  offset?: number;

  @NumberParameter({ description: 'The size of a page. Default: 20.' }, 1, 100)
  limit = 20;
}
