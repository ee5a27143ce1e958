import { DEFAULT_PAGE_SIZE, Limit, Offset, PointInTimeQuery } from '../http/shared.dto';
import { TextParameter } from '../http/validation';

export class SeriesQuery extends PointInTimeQuery {
  @TextParameter({ description: 'The base year. Default: that of the series.' })
  base?: string;

  @Offset()
  offset?: number;

  @Limit()
  limit: number = DEFAULT_PAGE_SIZE;
}
