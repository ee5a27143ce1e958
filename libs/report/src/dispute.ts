import type { PriceChoice } from '@tarifbuch/billing';
import type { ObjectionStanding, Recomputation } from '@tarifbuch/dispute';
import type { DisputeAnswer, DisputedBill, DisputesAnswer } from '@tarifbuch/use-cases';
import type { Voice } from '@tarifbuch/voice';
import { pricesName, verdictOn } from './bill';
import { heading, renderBlocks, sentences, tableBlock, type Block } from './blocks';
import { ledgerLine, pageLine } from './frame';
import { eventMark, present, render, table, type Lines } from './layout';
import { eventName } from './terms';

const statusOf = (status: 'open' | 'settled', voice: Voice): string =>
  status === 'open' ? voice.say('open', 'offen') : voice.say('settled', 'erledigt');

export function disputesReport({ disputes, page, ledger }: DisputesAnswer, voice: Voice): string {
  const rows = disputes.map(({ contract, tariff, status, question = '' }) => [
    contract,
    tariff,
    statusOf(status, voice),
    question,
  ]);
  return render(
    rows.length > 0
      ? table('llll', rows, voice.say('Contract|Tariff|Status|Question', 'Vertrag|Tarif|Status|Frage').split('|'))
      : [voice.say('No disputes.', 'Keine Streitfälle.')],
    pageLine(page, voice),
    ledgerLine(ledger, voice),
  );
}

export function disputeReport(answer: DisputeAnswer, voice: Voice): string {
  const { contract, tariff, name, status, question, pinned } = answer;
  return renderBlocks(
    present(
      `${voice.say('Dispute', 'Streitfall')} ${contract} · ${name ?? tariff} · ${statusOf(status, voice)}`,
      question,
    ),
    [
      ...verdictBlocks(answer, voice),
      heading(voice.say('Deadlines', 'Fristen')),
      ...deadlineBlocks(answer, voice),
      heading(voice.say('What happened', 'Verlauf')),
      ...timelineBlocks(answer, voice),
    ],
    [
      voice.say(
        `The figures are from the ledger's first ${pinned} events.`,
        `Die Zahlen beruhen auf den ersten ${pinned} Ereignissen des Tarifbuchs.`,
      ),
      ...ledgerLine(answer.ledger, voice),
    ],
  );
}

/** The ways in which a bill was worked out again. */
export function recomputationsOf(
  { applied, computed, fallback }: DisputedBill,
  { fallback: { on } }: DisputeAnswer,
): [PriceChoice, Recomputation][] {
  const all: [PriceChoice, Recomputation][] = [
    [{ kind: 'applied' }, applied],
    [{ kind: 'computed' }, computed],
  ];
  return fallback && on ? [...all, [{ kind: 'frozen', on }, fallback]] : all;
}

export function billTitle({ terms, amount }: DisputedBill, voice: Voice): string {
  return `${voice.say('Bill', 'Rechnung')} ${voice.range(terms.from, terms.to)}: ${voice.money(amount)} EUR`;
}

export function verdictBlocks(answer: DisputeAnswer, voice: Voice): Block[] {
  const bills = answer.bills.filter(({ terms }) => terms.usage.length > 0);
  const blocks = bills.flatMap((bill) => {
    const ways = recomputationsOf(bill, answer);
    const label = (choice: PriceChoice): string =>
      pricesName(choice, voice) +
      (choice.kind === 'frozen' ? voice.say(' (three-year rule)', ' (Dreijahreslösung)') : '');
    const rows = ways.map(([choice, each]) => [
      label(choice),
      voice.money(each.bill?.due),
      each.difference ? voice.signedMoney(each.difference) : '–',
    ]);
    return [
      heading(billTitle(bill, voice), 2),
      ...sentences(
        present(bill.applied.difference && verdictOn(bill.applied.difference, { kind: 'applied' }, voice)),
        'strong',
      ),
      ...tableBlock(
        'wrr',
        voice.say(
          'Worked out again|Amount EUR|Billed more (+) or less (−)',
          'Nachgerechnet|Betrag EUR|Mehr (+) oder weniger (−) berechnet',
        ),
        rows,
      ),
      ...sentences(
        ways.flatMap(([choice, { obstacle }]) =>
          obstacle ? [`${voice.say('No amount', 'Kein Betrag')} ${label(choice)}: ${voice.of(obstacle)}`] : [],
        ),
        'quiet',
      ),
      ...sentences(laterLines(bill, voice)),
    ];
  });
  const events = eventMark(...answer.changedBy.map(({ position }) => position));
  const advice = voice.say(
    `Later events on this tariff: ${events}. "dispute pin" takes them in.`,
    `Spätere Ereignisse zu diesem Tarif: ${events}. "dispute pin" übernimmt sie.`,
  );
  return [
    ...blocks,
    ...sentences(
      present(
        events && advice,
        bills.length === 0 &&
          voice.say('No bill with its consumption is recorded.', 'Es ist keine Rechnung mit Verbrauch erfasst.'),
      ),
    ),
  ];
}

function laterLines({ now, fallback }: DisputedBill, voice: Voice): Lines {
  if (!now) return [];
  const figures = present(
    `${voice.money(now.applied)} (${voice.say('applied', 'angewandt')})`,
    `${voice.money(now.computed)} (${voice.say('clause', 'Klausel')})`,
    fallback && `${voice.money(now.fallback)} (${voice.say('three-year rule', 'Dreijahreslösung')})`,
  ).join(', ');
  return [
    voice.say(
      `With what was recorded since, the amounts would be ${figures}.`,
      `Mit dem seither Erfassten wären die Beträge ${figures}.`,
    ),
  ];
}

export function deadlineBlocks(answer: DisputeAnswer, voice: Voice): Block[] {
  const dated = (day: string): string => voice.date(day) + (day < answer.asOf ? voice.say(' (past)', ' (vorbei)') : '');
  const rows = answer.bills.map(({ terms, received, deadlines }) => [
    voice.range(terms.from, terms.to),
    voice.date(received),
    ...[deadlines.twoYears, deadlines.threeYears, deadlines.limitation].map(dated),
  ]);
  return [
    ...tableBlock(
      'wllll',
      voice.say('Bill|Received|Two years|Three years|Limitation', 'Rechnung|Erhalten|Zwei Jahre|Drei Jahre|Verjährung'),
      rows,
    ),
    ...sentences([
      ...answer.objections.map((objection) => objectionLine(objection, voice)),
      ...fallbackLines(answer, voice),
    ]),
    ...sentences(
      [
        voice.say(
          'Two years: to withhold payment for an obvious error (§ 30 AVBFernwärmeV). Three years: to object to an increase that the bill first used (BGH VIII ZR 75/21). Limitation: of a refund claim that arose and was known in the year of receipt (§§ 195, 199 BGB).',
          'Zwei Jahre: um die Zahlung wegen eines offensichtlichen Fehlers zu verweigern (§ 30 AVBFernwärmeV). Drei Jahre: um einer Erhöhung zu widersprechen, die die Rechnung erstmals enthält (BGH VIII ZR 75/21). Verjährung: eines Erstattungsanspruchs, der im Jahr des Zugangs entstand und bekannt war (§§ 195, 199 BGB).',
        ),
        voice.say(
          `These dates are aids as of ${answer.asOf}, not legal advice. They ignore weekends, holidays and suspension. The three-year rule matters only if the clause is void, which this does not decide, and later prices below the fallback are not taken in.`,
          `Diese Daten sind Hilfen mit Stand ${voice.date(answer.asOf)}, keine Rechtsberatung. Wochenenden, Feiertage und Hemmung bleiben außer Betracht. Die Dreijahreslösung greift nur bei unwirksamer Klausel, was hier nicht entschieden wird; spätere Preise unter dem Rückfallpreis sind nicht berücksichtigt.`,
        ),
      ],
      'quiet',
    ),
  ];
}

function objectionLine({ on, reaffirmBy, status }: ObjectionStanding, voice: Voice): string {
  const by = voice.date(reaffirmBy);
  const standing = {
    stands: reaffirmBy
      ? voice.say(
          `If it came within three years of the contract's first annual bill, reaffirm it by ${by} (BGH VIII ZR 165/21).`,
          `Kam er binnen drei Jahren nach der ersten Jahresrechnung des Vertrags, ist er bis zum ${by} zu bekräftigen (BGH VIII ZR 165/21).`,
        )
      : voice.say('It needs no reaffirmation.', 'Er braucht keine Bekräftigung.'),
    reaffirmed: voice.say('It was reaffirmed in time.', 'Er wurde rechtzeitig bekräftigt.'),
    lapsed: voice.say(
      `It was early and not reaffirmed by ${by}, so it is not counted (BGH VIII ZR 165/21).`,
      `Er kam früh und wurde nicht bis zum ${by} bekräftigt, zählt also nicht (BGH VIII ZR 165/21).`,
    ),
    'lapsed-if-early': voice.say(
      `It was not reaffirmed by ${by}. It is counted, but has lapsed if it came within three years of the contract's first annual bill, which is not recorded.`,
      `Er wurde nicht bis zum ${by} bekräftigt. Er wird gezählt, ist aber verfallen, wenn er binnen drei Jahren nach der ersten Jahresrechnung kam; diese ist nicht erfasst.`,
    ),
  }[status];
  return `${voice.say('Objection of', 'Widerspruch vom')} ${voice.date(on)}. ${standing}`;
}

function fallbackLines(
  { fallback: { objectedOn, isAssumed, cutOff, on }, fallbackPrices }: DisputeAnswer,
  voice: Voice,
): Lines {
  const [objected, cut, day] = [voice.date(objectedOn), voice.date(cutOff), voice.date(on)];
  const lead = isAssumed
    ? voice.say(`If the customer objected on ${objected}`, `Bei einem Widerspruch am ${objected}`)
    : voice.say(`With the objection of ${objected}`, `Mit dem Widerspruch vom ${objected}`);
  const prices = fallbackPrices
    .map(({ price, net, unit }) => `${price} ${voice.number(net)} ${voice.unit(unit)}`)
    .join('; ');
  return present(
    on
      ? voice.say(
          `${lead}, the three-year rule falls back to the prices of ${day}.`,
          `${lead} führt die Dreijahreslösung auf die Preise vom ${day} zurück.`,
        )
      : voice.say(
          `${lead}, the three-year rule falls back to the last annual bill received before ${cut}, or to the prices at the start of a younger contract. Neither is recorded.`,
          `${lead} führt die Dreijahreslösung auf die letzte vor dem ${cut} erhaltene Jahresrechnung zurück, bei jüngeren Verträgen auf die Anfangspreise. Beides ist nicht erfasst.`,
        ),
    prices && `${voice.say('Fallback prices, net', 'Rückfallpreise, netto')}: ${prices}`,
  );
}

export function timelineBlocks({ timeline }: DisputeAnswer, voice: Voice): Block[] {
  const rows = timeline.map(({ event, type, on, note, amount }) => [
    voice.date(on),
    eventName(type, voice),
    present(amount && `${voice.money(amount)} EUR`, note).join(': '),
    eventMark(event),
  ]);
  return tableBlock('llwr', undefined, rows);
}
