import { LanguageQuery, LedgerAtQuery } from '../http/shared.dto';
import { ListParameter, NumberParameter, TextParameter } from '../http/validation';

export class InclusionQuery extends LanguageQuery {
  @NumberParameter({ description: 'The number of the event, counted from 1.', required: true }, 1)
  position!: number;

  @NumberParameter({ description: "The size of the tree, such as a checkpoint's. Default: now." }, 1)
  size?: number;
}

export class ConsistencyQuery extends LanguageQuery {
  @NumberParameter({ description: 'The earlier size.', required: true }, 1)
  from!: number;

  @NumberParameter({ description: 'The later size. Default: now.' }, 1)
  to?: number;
}

export class VerificationBody {
  @ListParameter({ description: 'Checkpoints that the log must extend.' })
  checkpoints?: string[];

  @ListParameter({ description: "The signers' public keys. Default: the server's own." })
  keys?: string[];
}

export class EvidenceQuery extends LedgerAtQuery {
  @TextParameter({ description: 'The first delivery day.', example: '2025-01-01', required: true })
  from!: string;

  @TextParameter({ description: 'The last delivery day.', example: '2025-12-31', required: true })
  to!: string;
}
