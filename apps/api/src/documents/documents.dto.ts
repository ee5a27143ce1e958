import { WritingQuery } from '../http/shared.dto';
import { NumberParameter, TextParameter } from '../http/validation';

export class AttachQuery extends WritingQuery {
  @TextParameter({ description: 'The name of the file.', example: 'preisblatt-2025.pdf', required: true })
  name!: string;

  @NumberParameter({ description: 'The event that the document is the source of.' }, 1)
  to?: number;
}
