import type { TariffsAnswer } from '@tarifbuch/use-cases';
import type { ReactNode } from 'react';
import { useAnswer } from '../shell/api';
import { useVoice } from '../shell/language';
import { usePlace } from '../shell/place';
import { Field } from './fields';

export function TariffField({
  value,
  onChange,
  optional = false,
}: {
  value?: string;
  onChange: (id: string) => void;
  optional?: boolean;
}): ReactNode {
  const voice = useVoice();
  const { data } = useAnswer<TariffsAnswer>('tariffs', { ledgerAt: usePlace().ledgerAt, limit: 10_000 });
  const names = (data?.tariffs ?? []).map(({ id, name }): [string, string] => [id, name ?? id]);
  return (
    <Field
      size="wide"
      label={voice.say('Tariff', 'Tarif')}
      value={value}
      onChange={onChange}
      options={Object.fromEntries(optional ? [['', voice.say('All', 'Alle')], ...names] : names)}
    />
  );
}
