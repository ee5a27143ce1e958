import { WritingQuery } from '../http/shared.dto';
import { TextParameter } from '../http/validation';

export class RecordQuery extends WritingQuery {
  @TextParameter({ description: 'The name of the file in the body, for errors and the log. Default: request.' })
  name = 'request';
}
