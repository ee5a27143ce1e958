import { frequencyName } from '@tarifbuch/report/browser';
import { FREQUENCIES } from '@tarifbuch/series';
import type { FileSeries, ImportAnswer } from '@tarifbuch/use-cases';
import { useState, type ReactNode } from 'react';
import { binder, Field, FileDrop } from '../parts/fields';
import { Questions } from '../parts/states';
import { Table } from '../parts/table';
import { MayWrite, Write } from '../parts/write';
import { part } from '../shell/api';
import { useVoice } from '../shell/language';
import { Title } from '../shell/place';

const LISTED = 60;

type Form = Partial<Record<'published' | 'as' | 'base' | 'unit' | 'frequency' | 'dateOrder' | 'search', string>>;

export function ImportView(): ReactNode {
  const voice = useVoice();
  const [[file, setFile], [form, setForm], [chosen, setChosen]] = [
    useState<File[]>([]),
    useState<Form>({}),
    useState<number[]>([]),
  ];
  const bind = binder(form, setForm);
  const { search = '', ...answers } = form;
  const byFile = { '': voice.say('As the file says', 'Laut Datei') };
  const toggle = (number: number, all: readonly FileSeries[]): void => {
    const ticked = chosen.length > 0 ? chosen : all.filter(({ selected }) => selected).map((each) => each.number);
    setChosen(ticked.includes(number) ? ticked.filter((each) => each !== number) : [...ticked, number]);
  };
  const take = (files: File[]): void => {
    setChosen([]);
    setFile(files);
  };
  const rowOf = (
    { number, code, name, base, unit, first, last, selected, news }: FileSeries,
    all: readonly FileSeries[],
  ): ReactNode[] => [
    <input
      key={number}
      type="checkbox"
      aria-label={`${code ?? ''} ${name}`}
      checked={chosen.length > 0 ? chosen.includes(number) : selected}
      onChange={() => toggle(number, all)}
    />,
    code ?? '?',
    name,
    base ? `${base} = 100` : (unit ?? '?'),
    first && voice.range(first, last),
    String(news?.added ?? '?'),
    String(news?.revised.length ?? '?'),
  ];
  const contents = ({ series, questions }: ImportAnswer): ReactNode => {
    const found = series.filter(
      ({ code, name, selected }) => selected || `${code ?? ''} ${name}`.toLowerCase().includes(search.toLowerCase()),
    );
    const revised = series.flatMap(({ code, selected, news }) =>
      (selected ? (news?.revised ?? []) : []).map(({ period, before, after }) => [
        code,
        voice.date(period),
        `${voice.number(before)} → ${voice.number(after)}`,
      ]),
    );
    return (
      <>
        {series.length > 10 && (
          <div className="fields">
            <Field
              type="search"
              size="wide"
              label={voice.say(`Find among ${series.length} series`, `Unter ${series.length} Reihen suchen`)}
              hint={
                found.length > LISTED
                  ? voice.say(`The first ${LISTED} are listed.`, `Die ersten ${LISTED} sind aufgeführt.`)
                  : undefined
              }
              {...bind('search')}
            />
          </div>
        )}
        <Table
          label={voice.say('Series in the file', 'Reihen in der Datei')}
          align="llwllrr"
          headings={voice.say(
            'Take|Code|Name|Base or unit|Periods|New|Revised',
            'Nehmen|Kennung|Name|Basis oder Einheit|Zeiträume|Neu|Revidiert',
          )}
          rows={found.slice(0, LISTED).map((each) => rowOf(each, series))}
        />
        {revised.length > 0 && (
          <Table
            label={voice.say('Revised values', 'Revidierte Werte')}
            align="llw"
            headings={voice.say('Revised|Period|Value', 'Revidiert|Zeitraum|Wert')}
            rows={revised}
          />
        )}
        <Questions
          texts={questions.map(({ code, text }) =>
            code === 'ambiguous-value'
              ? voice.say('Tick the series to take.', 'Haken Sie die Reihen an, die Sie übernehmen wollen.')
              : voice.of(text),
          )}
        />
      </>
    );
  };
  return (
    <>
      <Title about={voice.say('Nothing is recorded until you confirm.', 'Erfasst wird erst, wenn Sie bestätigen.')}>
        {voice.say('Import index values', 'Indexwerte importieren')}
      </Title>
      <MayWrite>
        <section>
          <FileDrop
            label={voice.say('Drop a file here, or choose one', 'Datei hier ablegen oder auswählen')}
            hint={voice.say(
              'A download from Destatis, or your own table: CSV, xlsx or zip',
              'Ein Download von Destatis oder Ihre eigene Tabelle: CSV, xlsx oder zip',
            )}
            onFiles={take}
          />
          <div className="fields">
            <Field
              type="date"
              label={voice.say('Published on', 'Veröffentlicht am')}
              hint={voice.say('Not the day of the download', 'Nicht der Tag des Downloads')}
              {...bind('published')}
            />
            <Field
              label={voice.say('Record as', 'Erfassen als')}
              hint={voice.say("Default: the file's code", 'Vorgabe: Kennung der Datei')}
              {...bind('as')}
            />
            <Field size="narrow" label={voice.say('Base year', 'Basisjahr')} {...bind('base')} />
            <Field size="narrow" label={voice.say('Unit', 'Einheit')} {...bind('unit')} />
            <Field
              label={voice.say('Frequency', 'Frequenz')}
              options={{
                ...byFile,
                ...Object.fromEntries(FREQUENCIES.map((each) => [each, frequencyName(each, voice)])),
              }}
              {...bind('frequency')}
            />
            <Field
              label={voice.say('Date order', 'Datumsfolge')}
              options={{
                ...byFile,
                dmy: voice.say('Day first', 'Tag zuerst'),
                mdy: voice.say('Month first', 'Monat zuerst'),
              }}
              {...bind('dateOrder')}
            />
          </div>
          <Write<ImportAnswer>
            writing={
              file.length > 0
                ? {
                    path: 'imports',
                    parameters: { ...answers, select: chosen.map((number) => `#${number}`) },
                    files: { file },
                  }
                : undefined
            }
            needs={voice.say('Choose a file.', 'Wählen Sie eine Datei.')}
            confirm={voice.say('Import', 'Importieren')}
            next={({ series: [first, second] }) =>
              first?.code && !second ? `/indices/series/${part(first.code)}` : '/indices'
            }
          >
            {contents}
          </Write>
        </section>
      </MayWrite>
    </>
  );
}
