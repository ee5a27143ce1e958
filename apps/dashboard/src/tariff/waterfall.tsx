import type { Day } from '@tarifbuch/calendar';
import { own } from '@tarifbuch/common';
import { addAmounts } from '@tarifbuch/exact';
import type { ComponentChange } from '@tarifbuch/pricing';
import { fuelShareLine, partRow } from '@tarifbuch/report/browser';
import type { ChangeAnswer } from '@tarifbuch/use-cases';
import type { ReactNode } from 'react';
import { Field } from '../parts/fields';
import { Answered, Empty } from '../parts/states';
import { Table } from '../parts/table';
import { useSettled } from '../parts/use-settled';
import { useAnswer, type Parameters } from '../shell/api';
import { useVoice } from '../shell/language';
import { usePlace } from '../shell/place';

export function Waterfall({
  path,
  when,
  priceKey,
  usualFrom,
  to,
}: {
  path: string;
  when: Parameters;
  priceKey: string;
  usualFrom: Day;
  to: Day;
}): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const query = useAnswer<ChangeAnswer>(
    `${path}/change`,
    { ...when, from: useSettled(place.get('since')) || usualFrom, to, component: priceKey },
    true,
  );
  return (
    <>
      <div className="fields">
        <Field
          type="date"
          label={voice.say('Compared with', 'Verglichen mit')}
          value={place.get('since') || usualFrom}
          onChange={(since) => place.set({ since })}
        />
      </div>
      <Answered query={query}>
        {({ components }) => {
          const change = own(components, priceKey);
          return change?.delta ? (
            <Steps change={change} delta={change.delta} />
          ) : (
            <Empty>
              {voice.say(
                'The price is not known on both days. Choose another day to compare with.',
                'Der Preis ist nicht an beiden Tagen bekannt. Wählen Sie einen anderen Vergleichstag.',
              )}
            </Empty>
          );
        }}
      </Answered>
    </>
  );
}

function Steps({ change, delta }: { change: ComponentChange; delta: string }): ReactNode {
  const voice = useVoice();
  const { parts, before, after, unit } = change;
  // Each bar begins where the one before it ends. Floats only place them.
  const levels = [
    0,
    ...parts.map((_, index) => Number(addAmounts(parts.slice(0, index + 1).map(({ amount }) => amount)))),
  ];
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const bar = (start = 0, end = 0, kind = end < start ? 'down' : 'up'): ReactNode => (
    <span className="bar">
      <i
        className={kind}
        style={{
          marginLeft: `${(100 * (Math.min(start, end) - low)) / (high - low || 1)}%`,
          width: `${(100 * Math.abs(end - start)) / (high - low || 1)}%`,
        }}
      />
    </span>
  );
  const rows = [
    ...parts.map((each, index) => [...partRow(each, voice), bar(levels[index], levels[index + 1])]),
    [
      voice.say('Net change', 'Änderung netto'),
      `${voice.number(before.net)} → ${voice.number(after.net)}`,
      voice.signed(delta),
      bar(0, Number(delta), 'total'),
    ],
  ];
  return (
    <>
      <Table
        label={voice.say('Causes', 'Ursachen')}
        align="wrrw"
        headings={`${voice.say('Cause|Value', 'Ursache|Wert')}|${voice.unit(unit)}|`}
        rows={rows}
        sums={1}
      />
      <p className="strong">{fuelShareLine(change, voice)}</p>
    </>
  );
}
