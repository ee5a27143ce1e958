import { frequencyName } from '@tarifbuch/report/browser';
import { FREQUENCIES } from '@tarifbuch/series';
import type { SeriesListAnswer } from '@tarifbuch/use-cases';
import { useState, type ReactNode } from 'react';
import { binder, Field, Rows } from '../parts/fields';
import { doubled, filled } from '../parts/form-values';
import { Write } from '../parts/write';
import { part, useAnswer } from '../shell/api';
import { useVoice } from '../shell/language';
import { usePlace } from '../shell/place';

type Form = Partial<Record<'series' | 'published' | 'source' | 'name' | 'frequency' | 'base' | 'unit', string>>;
type Value = Partial<Record<'period' | 'value' | 'status', string>>;

const EXAMPLES = { daily: '02.09.2024', step: '01.01.2025', monthly: '09/2024', quarterly: 'Q3/2024', yearly: '2024' };

export function ValuesForm(): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const [[form, setForm], [rows, setRows]] = [
    useState<Form>({ series: place.get('series'), frequency: 'monthly' }),
    useState<Value[]>([{}]),
  ];
  const bind = binder(form, setForm);
  const all = useAnswer<SeriesListAnswer>('series', { ledgerAt: place.ledgerAt, limit: 10_000 }).data?.series ?? [];
  const { series = '', published, source, name, frequency, base, unit } = form;
  const known = all.find(({ code }) => code === series);
  const given = rows.filter(({ period, value }) => [period, value].some(Boolean));
  const provisional = given.filter(({ status }) => status).map(({ period }) => period);
  const publication = filled<unknown>({
    series,
    published,
    source,
    base,
    values: Object.fromEntries(given.map(({ period = '', value = '' }) => [period, value])),
    provisional: provisional.length > 0 ? provisional : undefined,
  });
  const body = {
    series: known ? undefined : { [series]: filled({ name, frequency, base, unit, source }) },
    publications: [publication],
  };
  const isReady = series && published && given.length > 0 && doubled(given.map(({ period }) => period)).length === 0;
  return (
    <>
      <div className="fields">
        <Field
          label={voice.say('Series', 'Reihe')}
          suggestions={all.map(({ code }) => code)}
          hint={known?.name ?? voice.say('A known code, or a new one', 'Eine bekannte oder eine neue Kennung')}
          {...bind('series')}
        />
        <Field type="date" label={voice.say('Published on', 'Veröffentlicht am')} {...bind('published')} />
        <Field size="wide" label={voice.say('Source', 'Quelle')} {...bind('source')} />
        <Field size="narrow" label={voice.say('Base year', 'Basisjahr')} hint={known?.base} {...bind('base')} />
        {series && !known && (
          <>
            <Field size="wide" label={voice.say('Name of the new series', 'Name der neuen Reihe')} {...bind('name')} />
            <Field
              label={voice.say('Frequency', 'Frequenz')}
              options={Object.fromEntries(FREQUENCIES.map((each) => [each, frequencyName(each, voice)]))}
              {...bind('frequency')}
            />
            <Field label={voice.say('Unit, for a price', 'Einheit, bei Preisen')} {...bind('unit')} />
          </>
        )}
      </div>
      <Rows
        name={voice.say('Value', 'Wert')}
        add={voice.say('Add a value', 'Wert hinzufügen')}
        rows={rows}
        blank={{}}
        onChange={setRows}
      >
        {(row, change) => (
          <>
            <Field
              label={voice.say('Period', 'Zeitraum')}
              hint={`${voice.say('Such as', 'Etwa')} ${EXAMPLES[known?.frequency ?? (frequency as keyof typeof EXAMPLES)]}`}
              {...binder(row, change)('period')}
            />
            <Field label={voice.say('Number', 'Zahl')} {...binder(row, change)('value')} />
            <Field
              label="Status"
              options={{ '': voice.say('final', 'endgültig'), provisional: voice.say('provisional', 'vorläufig') }}
              {...binder(row, change)('status')}
            />
          </>
        )}
      </Rows>
      <Write
        writing={isReady ? { path: 'records', parameters: { name: 'form' }, body } : undefined}
        needs={voice.say(
          'Give the series, the day of publication, and each period once.',
          'Nennen Sie die Reihe, den Tag der Veröffentlichung und jeden Zeitraum einmal.',
        )}
        confirm={voice.say('Record the values', 'Werte erfassen')}
        next={() => `/indices/series/${part(series)}`}
      />
    </>
  );
}
