import { DEFAULT_PAGE_SIZE, Limit, Offset, PointInTimeQuery } from '../http/shared.dto';
import { ListParameter, TextParameter } from '../http/validation';

const ON = { description: 'The delivery day.', example: '2025-03-01', required: true };

export class PriceQuery extends PointInTimeQuery {
  @TextParameter(ON)
  on!: string;

  @ListParameter({ description: "A customer's capacity, meter or class, as name=value (kw=75), to get their amounts." })
  with?: string[];
}

class ComponentQuery extends PointInTimeQuery {
  @TextParameter({ description: 'One price, such as AP or LP.z1. Default: all.' })
  component?: string;
}

export class ExplainQuery extends ComponentQuery {
  @TextParameter(ON)
  on!: string;
}

export class HistoryQuery extends ComponentQuery {
  @TextParameter({ description: 'The first day. Default: that of the first clause.' })
  from?: string;

  @TextParameter({ description: 'The last day. Default: as far as the ledger reaches.' })
  to?: string;

  @Offset()
  offset?: number;

  @Limit()
  limit: number = DEFAULT_PAGE_SIZE;
}

export class ChangeQuery extends ComponentQuery {
  @TextParameter({ description: 'A delivery day with the old price.', example: '2025-06-30', required: true })
  from!: string;

  @TextParameter({ description: 'A delivery day with the new price.', example: '2025-07-01', required: true })
  to!: string;
}
