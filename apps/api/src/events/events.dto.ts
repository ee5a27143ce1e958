import { DEFAULT_PAGE_SIZE, LedgerAtQuery, Limit } from '../http/shared.dto';
import { NumberParameter, TextParameter } from '../http/validation';

export class LogQuery extends LedgerAtQuery {
  @TextParameter({ description: "Only this tariff's events." })
  tariff?: string;

  @TextParameter({ description: "Only this series' events." })
  series?: string;

  @TextParameter({ description: 'Only one type, such as PriceComputed.' })
  type?: string;

  @NumberParameter({ description: 'Begin after this position: `next` of the page before.' }, 0)
  after?: number;

  @Limit()
  limit: number = DEFAULT_PAGE_SIZE;
}

export class EventPath {
  @NumberParameter({ description: 'The number of the event, counted from 1.', required: true }, 1)
  position!: number;
}

export class RetractionBody {
  @TextParameter({ description: 'Why the event was a mistake.', example: 'Two digits were swapped', required: true })
  reason!: string;
}
