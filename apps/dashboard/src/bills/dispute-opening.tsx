import type { WrittenTerms } from '@tarifbuch/billing';
import type { DisputesAnswer, DisputeWriteAnswer } from '@tarifbuch/use-cases';
import { useState, type ReactNode } from 'react';
import { binder, Field } from '../parts/fields';
import { filled } from '../parts/form-values';
import { Write } from '../parts/write';
import { address, part, useAnswer } from '../shell/api';
import { useVoice } from '../shell/language';
import { usePlace } from '../shell/place';
import { send, type Writing } from '../shell/send';

export function DisputeOpening({
  tariff,
  terms,
  amount,
}: {
  tariff: string;
  terms: WrittenTerms;
  amount: string;
}): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const [form, setForm] = useState<Partial<Record<'contract' | 'received' | 'contractStart' | 'question', string>>>({
    contract: place.get('dispute'),
  });
  const [bind, { received, ...opening }] = [binder(form, setForm), form];
  const all = useAnswer<DisputesAnswer>('disputes', { ledgerAt: place.ledgerAt, limit: 10_000 }).data?.disputes ?? [];
  const known = all.find((each) => each.contract === form.contract?.trim() && each.tariff === tariff);
  const billOf = (dispute: string): Writing => ({
    path: `disputes/${part(dispute)}/bills`,
    body: { ...terms, received, amount },
  });
  const next = async ({ dispute }: DisputeWriteAnswer): Promise<string> => {
    if (!known) await send(billOf(dispute), { lang: voice.language });
    return address(`/disputes/${part(dispute)}`);
  };
  const writing = known ? billOf(known.dispute) : { path: 'disputes', body: filled({ ...opening, tariff }) };
  return (
    <>
      <div className="fields">
        <Field
          label={voice.say('Contract number', 'Vertragsnummer')}
          hint={voice.say('Never a name or an address', 'Nie ein Name oder eine Anschrift')}
          suggestions={all.map(({ contract }) => contract)}
          {...bind('contract')}
        />
        <Field type="date" label={voice.say('Bill received on', 'Rechnung erhalten am')} {...bind('received')} />
        {!known && (
          <Field
            type="date"
            label={voice.say('Start of supply', 'Lieferbeginn')}
            hint={voice.say('For the three-year rule', 'Für die Dreijahreslösung')}
            {...bind('contractStart')}
          />
        )}
        {!known && (
          <Field size="wide" label={voice.say('What is in dispute', 'Worum gestritten wird')} {...bind('question')} />
        )}
      </div>
      <Write<DisputeWriteAnswer>
        writing={form.contract && received && amount ? writing : undefined}
        goesOn={!known}
        needs={voice.say(
          "Give the billed amount, the contract's number and the day of receipt.",
          'Nennen Sie Rechnungsbetrag, Vertragsnummer und Tag des Zugangs.',
        )}
        confirm={
          known ? voice.say('Add the bill', 'Rechnung aufnehmen') : voice.say('Open the dispute', 'Streitfall eröffnen')
        }
        next={next}
      >
        {() => (
          <p>
            {voice.say('The bill', 'Die Rechnung')} {voice.range(terms.from, terms.to)}, {amount} EUR.
          </p>
        )}
      </Write>
    </>
  );
}
