import { TermsDto } from '../bills/bills.dto';
import { TextParameter } from '../http/validation';

const NOTE = { description: 'A remark, without personal data.' };

export class OpeningBody {
  @TextParameter({
    description: "The contract's number. Never a name or an address.",
    example: 'FW-4711',
    required: true,
  })
  contract!: string;

  @TextParameter({ description: 'The id of the tariff.', example: 'kiel', required: true })
  tariff!: string;

  @TextParameter({ description: 'The first day of supply, for the three-year rule.' })
  contractStart?: string;

  @TextParameter({ description: 'What is in dispute.' })
  question?: string;
}

export class ReceivedBillBody extends TermsDto {
  @TextParameter({ description: 'The day on which the bill arrived.', required: true })
  received!: string;

  @TextParameter({ description: 'Gross, after state relief and before instalments.', required: true })
  amount!: string;

  @TextParameter(NOTE)
  note?: string;
}

export class NoteBody {
  @TextParameter({ ...NOTE, required: true })
  note!: string;
}

export class StepBody {
  @TextParameter({ description: 'The day on which it happened.', required: true })
  on!: string;

  @TextParameter(NOTE)
  note?: string;
}

export class SettlementBody extends StepBody {
  @TextParameter({ description: 'What the customer gets back.' })
  amount?: string;
}
