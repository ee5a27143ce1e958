import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { unique } from '@tarifbuch/common';
import type { Move } from '@tarifbuch/pricing';
import { eventName } from '@tarifbuch/report/browser';
import type { WriteAnswer } from '@tarifbuch/use-cases';
import { useEffect, useId, useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { address, ask, useMe, type Parameters } from '../shell/api';
import { useVoice } from '../shell/language';
import { Failure, Loading, Questions } from './states';
import { Table } from './table';

export interface Writing {
  path: string;
  parameters?: Parameters;
  body?: object;
  /** By the name of their part. */
  files?: Record<string, readonly File[]>;
}

const TYPING_MS = 300;
const LISTED_MOVES = 200;

export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(setSettled, TYPING_MS, value);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

export function bodyOf({ body, files }: Writing): BodyInit {
  if (!files) return JSON.stringify(body);
  const form = new FormData();
  if (body) form.append('file', new Blob([JSON.stringify(body)]), 'form.json');
  for (const [name, ofPart] of Object.entries(files)) for (const file of ofPart) form.append(name, file);
  return form;
}

export function send<Answer>(writing: Writing, parameters: Parameters, init: RequestInit = {}): Promise<Answer> {
  return ask(address(`/v1/${writing.path}`, { ...writing.parameters, ...parameters }), {
    method: 'POST',
    body: bodyOf(writing),
    ...init,
  });
}

export function MayWrite({ children }: { children: ReactNode }): ReactNode {
  const [me, voice] = [useMe(), useVoice()];
  if (me?.role !== 'reader') return me && children;
  return (
    <p className="banner">
      {voice.say(
        'You may read, but not record. Ask your administrator for the role recorder.',
        'Sie dürfen lesen, aber nichts erfassen. Bitten Sie Ihre Administration um die Rolle recorder.',
      )}
    </p>
  );
}

interface WriteProps<Answer> {
  /** Undefined while the form lacks what `needs` names. */
  writing: Writing | undefined;
  needs: string;
  confirm: string;
  /** Where to go afterwards. That view then shows the ledger with this write. */
  next: (answer: Answer) => string | Promise<string>;
  /** `next` writes something too. */
  goesOn?: boolean;
  children?: (preview: Answer) => ReactNode;
}

/** Nothing can be deleted, so a write is tried while the user types, and can be confirmed only as it was shown. */
export function Write<Answer extends WriteAnswer>({
  writing,
  needs,
  confirm,
  next,
  goesOn = false,
  children,
}: WriteProps<Answer>): ReactNode {
  const [voice, navigate, id] = [useVoice(), useNavigate(), useId()];
  const wanted = JSON.stringify(writing, (_key, value: unknown) =>
    value instanceof File ? [value.name, value.size, value.lastModified] : value,
  ) as string | undefined;
  const isSettled = useSettled(wanted) === wanted;
  const preview = useQuery({
    queryKey: [id, wanted, voice.language],
    queryFn: async ({ signal }) =>
      writing && {
        answer: await send<Answer>(writing, { dryRun: true, lang: voice.language }, { signal }),
        key: crypto.getRandomValues(new Uint32Array(4)).join('-'),
      },
    enabled: !!writing && isSettled,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const write = useMutation({
    mutationFn: async (confirmed: Writing) =>
      navigate(
        await next(
          await send<Answer>(
            confirmed,
            { lang: voice.language },
            { headers: { 'idempotency-key': preview.data?.key ?? '' } },
          ),
        ),
      ),
  });
  const answer = preview.data?.answer;
  const isCurrent = isSettled && !preview.isPlaceholderData;
  const canConfirm = writing && answer && isCurrent && !write.isPending && (goesOn || answer.events.length > 0);
  return (
    <div className="preview" aria-live="polite" aria-busy={!!writing && !isCurrent}>
      <h3>{voice.say('What this would do', 'Was das bewirken würde')}</h3>
      {!writing ? (
        <p className="quiet">{needs}</p>
      ) : preview.error ? (
        <Failure error={preview.error} isFile={!writing.body} />
      ) : answer ? (
        <>
          {children?.(answer)}
          <Effect answer={answer} />
        </>
      ) : (
        <Loading />
      )}
      {write.error && <Failure error={write.error} />}
      <p className="actions">
        <button
          type="button"
          className="primary"
          disabled={!canConfirm}
          onClick={() => writing && write.mutate(writing)}
        >
          {confirm}
        </button>
        <span className="quiet">
          {voice.say(
            'It can be retracted later, but never erased.',
            'Das lässt sich später zurücknehmen, aber nie löschen.',
          )}
        </span>
      </p>
    </div>
  );
}

function Effect({ answer: { events, moves, notices } }: { answer: WriteAnswer }): ReactNode {
  const voice = useVoice();
  if (events.length === 0)
    return <p>{voice.say('As it stands, nothing would be recorded.', 'So würde nichts erfasst.')}</p>;
  const counts = unique(events.map(({ type }) => type)).map(
    (type) => `${events.filter((event) => event.type === type).length} × ${eventName(type, voice)}`,
  );
  const step = ({ before, after }: Move, figure: 'net' | 'gross' | 'computed'): string =>
    unique([before[figure], after[figure]].map((value) => voice.number(value))).join(' → ');
  const rows = moves
    .slice(0, LISTED_MOVES)
    .map((move) => [
      move.tariff,
      move.component,
      voice.range(move.from, move.to),
      step(move, 'net'),
      step(move, 'gross'),
      step(move, 'computed'),
      voice.unit(move.unit),
    ]);
  return (
    <>
      <p>
        {voice.say('It records', 'Erfasst wird')}: {counts.join(', ')}.{' '}
        {moves.length === 0 && voice.say('No price moves.', 'Kein Preis ändert sich.')}
      </p>
      {moves.length > 0 && (
        <Table
          label={voice.say('Prices that would move', 'Preise, die sich ändern würden')}
          align="lllrrrl"
          headings={voice.say(
            'Tariff|Price|Days|Net|Gross|By the clause|Unit',
            'Tarif|Preis|Tage|Netto|Brutto|Nach Klausel|Einheit',
          )}
          rows={rows}
        />
      )}
      {moves.length > rows.length && (
        <p>{voice.say(`… and ${moves.length - rows.length} more.`, `… und ${moves.length - rows.length} weitere.`)}</p>
      )}
      <Questions texts={notices.map(({ text }) => voice.of(text))} />
    </>
  );
}
