import { parseDay, type Day } from '@tarifbuch/calendar';
import { Problem } from '@tarifbuch/common';
import { useRef, useState, type ReactNode } from 'react';
import { useVoice } from '../shell/language';

interface DayInputProps {
  id: string;
  value: string;
  'aria-describedby'?: string;
  onChange: (value: string) => void;
}

function dayOf(written: string): Day | undefined {
  try {
    return parseDay(written);
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

/** A browser's own date field follows the browser's language, so it could show 1 March as 03/01 on a German page. */
export function DayInput({ value, onChange, ...attributes }: DayInputProps): ReactNode {
  const voice = useVoice();
  const [typed, setTyped] = useState<string>();
  const calendar = useRef<HTMLInputElement>(null);
  const day = dayOf(value);
  const type = (written: string): void => {
    setTyped(written);
    const whole = dayOf(written);
    if (whole) onChange(whole);
  };
  // What is no date is passed on all the same, so that it is refused with its cause and not left out in silence.
  const finish = (): void => {
    if (typed !== undefined && !dayOf(typed)) onChange(typed.trim());
    setTyped(undefined);
  };
  return (
    <span className="day">
      <input
        {...attributes}
        autoComplete="off"
        placeholder={voice.say('YYYY-MM-DD', 'TT.MM.JJJJ')}
        aria-invalid={typed === undefined && value !== '' && !day}
        value={typed ?? (day ? voice.date(day) : value)}
        onChange={({ target }) => type(target.value)}
        onBlur={finish}
        onKeyDown={({ key }) => key === 'Enter' && finish()}
      />
      <input
        ref={calendar}
        type="date"
        tabIndex={-1}
        aria-hidden
        value={day ?? ''}
        onChange={({ target }) => onChange(target.value)}
      />
      <button
        type="button"
        className="plain screen-only"
        tabIndex={-1}
        aria-label={voice.say('Calendar', 'Kalender')}
        onClick={() => calendar.current?.showPicker()}
      >
        <svg viewBox="0 0 16 16" width="16" height="16" fill="none" stroke="currentColor" aria-hidden>
          <path d="M1.5 3.5h13v11h-13zM1.5 6.5h13M4.5 1v4M11.5 1v4" />
        </svg>
      </button>
    </span>
  );
}
