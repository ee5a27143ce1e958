import { SEVERITIES, type Severity, type Status } from '@tarifbuch/audit';
import { AsOf, DEFAULT_PAGE_SIZE, Limit, Offset, PointInTimeQuery } from '../http/shared.dto';
import { ChoiceParameter, PositionsParameter, TextParameter } from '../http/validation';

export class AuditQuery extends PointInTimeQuery {
  @AsOf()
  asOf?: string;

  @ChoiceParameter({ description: 'List only these.' }, [...SEVERITIES, 'unchecked'])
  severity?: Severity | 'unchecked';

  @ChoiceParameter({ description: 'List only these.' }, ['open', 'acknowledged', 'resolved'])
  status?: Status;

  @Offset()
  offset?: number;

  @Limit()
  limit: number = DEFAULT_PAGE_SIZE;
}

export class FindingBody {
  @TextParameter({ description: 'What is wrong.', required: true })
  message!: string;

  @ChoiceParameter({ description: 'Default: warning.' }, SEVERITIES)
  severity?: string;

  @TextParameter({ description: 'The price that it concerns.', example: 'AP' })
  component?: string;

  @TextParameter({ description: 'The figure as printed.', example: '17.92' })
  printed?: string;

  @TextParameter({ description: 'The figure as it should be.', example: '17.90' })
  expected?: string;

  @TextParameter({ description: 'The provision or term of the contract that it rests on.' })
  rule?: string;

  @PositionsParameter({ description: 'The events behind it.' })
  events?: number[];
}

export class ReviewBody {
  @TextParameter({ description: 'Why.', example: 'The difference was refunded', required: true })
  reason!: string;
}
