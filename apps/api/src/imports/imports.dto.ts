import { DATE_ORDERS, type DateOrder } from '@tarifbuch/index-file';
import { FREQUENCIES, type Frequency } from '@tarifbuch/series';
import { WritingQuery } from '../http/shared.dto';
import { ChoiceParameter, FlagParameter, ListParameter, TextParameter } from '../http/validation';

export class ImportQuery extends WritingQuery {
  @TextParameter({ description: 'The name of the file in the body. Default: request.' })
  name = 'request';

  @TextParameter({ description: 'The day on which the values were published. Only a dry run can do without.' })
  published?: string;

  @ListParameter({
    description: 'A series, by code, label or #number. Again for a region of it, or for another series.',
  })
  select?: string[];

  @FlagParameter({ description: 'Take every series.' })
  all?: boolean;

  @TextParameter({ description: "The code in the ledger. Default: the file's." })
  as?: string;

  @TextParameter({ description: 'The base year, if the file names none.' })
  base?: string;

  @TextParameter({ description: 'The unit of a price, such as EUR/MWh.' })
  unit?: string;

  @ChoiceParameter({ description: 'What the periods stand for.' }, FREQUENCIES)
  frequency?: Frequency;

  @ChoiceParameter({ description: 'Whether 01/03/2024 has the day or the month first.' }, DATE_ORDERS)
  dateOrder?: DateOrder;

  @TextParameter({ description: 'Where the values come from.' })
  source?: string;

  @TextParameter({ description: 'A remark on the publication.' })
  note?: string;
}
