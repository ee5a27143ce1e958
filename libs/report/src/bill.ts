import type {
  Bill,
  BillLine,
  BillTerms,
  Comparison,
  Difference,
  PriceChoice,
  Relief,
  Setting,
} from '@tarifbuch/billing';
import { isZeroAmount, subtractAmounts, type DecimalText } from '@tarifbuch/exact';
import type { BillAnswer, BulkAnswer, MixedPriceAnswer, SavedAnswer } from '@tarifbuch/use-cases';
import type { Voice } from '@tarifbuch/voice';
import { heading, renderBlocks, sentences, tableBlock, type Block } from './blocks';
import { shown } from './explain/figures';
import { ledgerLine, tariffHeading } from './frame';
import { present, render, section, table, type Lines } from './layout';
import { basisName, priceName } from './terms';

/** Gives the label and the anchor of the calculation behind a line. */
export type Reference = (line: BillLine) => { label: string; anchor?: string } | undefined;

export function billReport(answer: BillAnswer, voice: Voice): string {
  const { tariff, ledger, knownOn } = answer;
  const title = `${voice.say('Bill', 'Abrechnung')} ${voice.range(answer.from, answer.to)}, ${pricesName(answer.prices, voice)}`;
  const command = present(
    `tarifbuch explain ${tariff}`,
    voice.say('PRICE --on DAY', 'PREIS --on TAG'),
    `--ledger-at ${ledger.size}`,
    knownOn && `--known-on ${knownOn}`,
  ).join(' ');
  return renderBlocks(
    tariffHeading(answer, title, voice),
    [
      ...billAnswerBlocks(answer, voice, ({ explain }) =>
        explain ? { label: `${explain.component} --on ${explain.on}` } : undefined,
      ),
      ...billedBlocks(answer, voice),
    ],
    [`${voice.say('Each price is explained by', 'Jeden Preis erklärt')}: ${command}`, ...ledgerLine(ledger, voice)],
  );
}

export function billAnswerBlocks(answer: BillAnswer, voice: Voice, reference: Reference): Block[] {
  const { comparison, noComparison, terms, prices } = answer;
  return [
    ...billBlocks(answer, voice, reference),
    ...sentences(termsLines(terms, answer, voice), 'quiet'),
    ...((comparison ?? noComparison)
      ? [heading(voice.say('Against the applied prices', 'Gegenüber den angewandten Preisen'), 2)]
      : []),
    ...(comparison
      ? comparisonBlocks(comparison, prices, voice)
      : sentences(present(noComparison && voice.of(noComparison)))),
  ];
}

export function pricesName(choice: PriceChoice, voice: Voice): string {
  if (choice.kind === 'applied') return voice.say('at the applied prices', 'zu den angewandten Preisen');
  const name =
    choice.kind === 'computed'
      ? voice.say('at the prices that the clause gives', 'zu den Preisen nach der Klausel')
      : voice.say(`at the prices of ${choice.on}`, `zu den Preisen vom ${voice.date(choice.on)}`);
  return choice.only ? `${name} (${voice.say('only', 'nur')} ${choice.only.join(', ')})` : name;
}

export function verdictOn(difference: DecimalText, choice: PriceChoice, voice: Voice): string {
  const prices = pricesName(choice, voice).replace(/^./, (letter) => letter.toUpperCase());
  if (isZeroAmount(difference))
    return voice.say(`${prices}, the bill is right.`, `${prices} ist die Rechnung richtig.`);
  const size = voice.money(difference.replace('-', ''));
  return difference.startsWith('-')
    ? voice.say(`${prices}, the bill is ${size} EUR too low.`, `${prices} ist die Rechnung um ${size} EUR zu niedrig.`)
    : voice.say(`${prices}, the bill is ${size} EUR too high.`, `${prices} ist die Rechnung um ${size} EUR zu hoch.`);
}

function billedBlocks({ difference, prices, components }: BillAnswer, voice: Voice): Block[] {
  const rows = Object.entries(components).flatMap(([id, each]) =>
    each.difference ? [[id, voice.money(each.billed), voice.money(each.net), voice.signedMoney(each.difference)]] : [],
  );
  return [
    ...tableBlock(
      'wrrr',
      voice.say('Price|Billed, net|Worked out|Difference', 'Preis|Berechnet, netto|Nachgerechnet|Unterschied'),
      rows,
    ),
    ...sentences(present(difference && verdictOn(difference, prices, voice)), 'strong'),
  ];
}

export function billBlocks(bill: Bill, voice: Voice, reference: Reference): Block[] {
  const { lines, net, vatRates, gross, reliefs, due } = bill;
  const rows = lines.map((line, index) => [
    present(
      line.price,
      lines.findIndex(({ price }) => price === line.price) === index && priceName({ ...line, billed: true }, voice),
    ).join(' '),
    `${voice.date(line.from)} – ${voice.date(line.to)}`,
    workingOf(line, voice),
    voice.percent(line.vat),
    voice.money(line.net),
    present(
      line.basis === 'contract' ? voice.say('contract', 'Vertrag') : basisName(line.basis, voice),
      reference(line)?.label,
    ).join(': '),
  ]);
  const totals = [
    [voice.say('Net', 'Netto'), voice.money(net)],
    ...vatRates.map((each) => [
      `${voice.say('VAT', 'Umsatzsteuer')} ${voice.percent(each.rate)} ${voice.say('on', 'auf')} ${voice.money(each.net)}`,
      voice.money(each.vat),
    ]),
    [voice.say('Gross', 'Brutto'), voice.money(gross)],
    ...reliefs.map((relief) => [reliefLabel(relief, voice), voice.money(subtractAmounts('0', relief.amount))]),
    ...(reliefs.length > 0 ? [[voice.say('After relief', 'Nach Entlastung'), voice.money(due)]] : []),
  ];
  return [
    ...tableBlock(
      'wlwrrl',
      voice.say('Price|Days|Working|VAT|Net EUR|Basis', 'Preis|Tage|Rechnung|USt.|Netto EUR|Grundlage'),
      rows,
      { links: lines.map((line) => reference(line)?.anchor) },
    ),
    ...tableBlock('wr', undefined, totals, { sums: 1 }),
  ];
}

function workingOf({ quantity, rate, unit, time, split, balancing }: BillLine, voice: Voice): string {
  const measure = unit.includes('Wh') ? ' kWh' : unit.includes('/kW/') ? ' kW' : '';
  const shares = time?.map(({ count, of }) => `${shown(count, voice)}/${shown(of, voice)}`) ?? [];
  const isMonthly = unit.endsWith('/month');
  const months =
    isMonthly &&
    time?.length === 1 &&
    time[0]?.unit === 'months' &&
    time[0].of.value === '12' &&
    shown(time[0].count, voice);
  const factors = present(
    (measure || quantity !== '1' || !time) && `${voice.number(quantity)}${measure}${split ? '*' : ''}`,
    `${voice.number(rate)} ${voice.unit(unit)}`,
    ...(months ? [months] : [isMonthly && '12', shares.length > 1 ? `(${shares.join(' + ')})` : shares[0]]),
  );
  return present(factors.join(' × '), balancing && `${voice.signed(balancing)}**`).join(' ');
}

function reliefLabel(relief: Relief, voice: Voice): string {
  if (relief.kind === 'december-aid')
    return `${voice.say('December 2022 aid', 'Dezemberhilfe 2022')}: ${relief.instalments} × ${voice.money(relief.instalment)} ÷ 12 × 120 %`;
  const { from, to, price, reference, quota, kwh, months } = relief;
  const working = `(${shown(price, voice)} − ${voice.number(reference)}) ct/kWh × ${voice.percent(quota)} × ${voice.number(kwh)} kWh × ${shown(months, voice)}/12`;
  return `${voice.say('Price brake', 'Preisbremse')} ${voice.range(from, to)}: ${working}`;
}

/** What the bill took as given. */
export function termsLines(terms: BillTerms, { lines }: Bill, voice: Voice): Lines {
  const listed = (settings: readonly Setting[]): string =>
    settings
      .map(({ name, value, from }) =>
        present(
          `${name} = ${/^\d+\.\d+$/.test(value) ? voice.number(value) : value}`,
          from && voice.range(from, null),
        ).join(' '),
      )
      .join('; ');
  const usage = terms.usage
    .map(({ from, to, kwh }) => `${voice.number(kwh)} kWh (${voice.range(from, to)})`)
    .join('; ');
  const weights =
    terms.season?.map((weight) => voice.number(weight)).join('; ') ??
    '170; 150; 130; 80; 40; 40/3; 40/3; 40/3; 30; 80; 120; 160';
  const table = terms.season
    ? voice.say('the given weights', 'den angegebenen Gewichten')
    : voice.say('degree-day shares', 'Gradtagszahlen');
  return present(
    usage && `${voice.say('Consumption', 'Verbrauch')}: ${usage}`,
    terms.attributes.length > 0 && `${voice.say('Contract', 'Vertrag')}: ${listed(terms.attributes)}`,
    terms.without.length > 0 && `${voice.say('Left out', 'Weggelassen')}: ${terms.without.join(', ')}`,
    terms.vatMethod === 'end' &&
      voice.say("VAT is that of the period's last day.", 'Es gilt der Umsatzsteuersatz des letzten Tages.'),
    lines.some(({ split }) => split) &&
      voice.say(
        `* Not read, but split by ${table} (§ 24 Abs. 3 AVBFernwärmeV). From January: ${weights}.`,
        `* Nicht abgelesen, sondern nach ${table} aufgeteilt (§ 24 Abs. 3 AVBFernwärmeV). Ab Januar: ${weights}.`,
      ),
    lines.some(({ balancing }) => balancing) &&
      voice.say(
        '** Rounding, so that a whole year costs exactly its price.',
        '** Rundungsausgleich, damit ein ganzes Jahr genau seinen Preis kostet.',
      ),
  );
}

export function comparisonBlocks({ parts, net, gross, due }: Comparison, choice: PriceChoice, voice: Voice): Block[] {
  const figures = ({ applied, instead, difference }: Difference): string[] => [
    voice.money(applied),
    voice.money(instead),
    voice.signedMoney(difference),
  ];
  const other =
    choice.kind === 'frozen'
      ? `${voice.say('Prices of', 'Preise vom')} ${voice.date(choice.on)}`
      : voice.say('By the clause', 'Nach Klausel');
  const sums = [
    ['', voice.say('Net', 'Netto'), ...figures(net)],
    ['', voice.say('Gross', 'Brutto'), ...figures(gross)],
    ...(due.applied === gross.applied && due.instead === gross.instead
      ? []
      : [['', voice.say('After relief', 'Nach Entlastung'), ...figures(due)]]),
  ];
  const headings = voice.say(`Year|Price|Applied|${other}|Difference`, `Jahr|Preis|Angewandt|${other}|Unterschied`);
  return tableBlock(
    'lwrrr',
    headings,
    [...parts.map((part) => [String(part.year), part.component, ...figures(part)]), ...sums],
    { sums: sums.length },
  );
}

export function mixedPriceReport(answer: MixedPriceAnswer, voice: Voice): string {
  const names = {
    house: voice.say('Single-family house', 'Einfamilienhaus'),
    apartments: voice.say('Apartment building', 'Mehrfamilienhaus'),
    business: voice.say('Business', 'Gewerbe'),
  };
  const rows = answer.cases.map((each) => [
    names[each.case],
    each.kw,
    each.kwh,
    voice.number(each.net),
    voice.number(each.gross),
    voice.money(each.yearlyNet),
    voice.money(each.yearlyGross),
  ]);
  const headings = voice
    .say(
      'Case|kW|kWh|Net ct/kWh|Gross ct/kWh|Net EUR/a|Gross EUR/a',
      'Fall|kW|kWh|Netto ct/kWh|Brutto ct/kWh|Netto EUR/a|Brutto EUR/a',
    )
    .split('|');
  return render(
    tariffHeading(
      answer,
      voice.say(`Mixed price at the prices of ${answer.on}`, `Mischpreis zu den Preisen vom ${voice.date(answer.on)}`),
      voice,
    ),
    table('lrrrrrr', rows, headings),
    section(
      voice.say('What is missing', 'Was fehlt'),
      answer.cases.flatMap((each) => (each.obstacle ? [`${names[each.case]}: ${voice.of(each.obstacle)}`] : [])),
    ),
    ledgerLine(answer.ledger, voice),
  );
}

export function bulkReport(
  { file, rows, failed, compared, differing, difference, errors, ledger }: BulkAnswer,
  voice: Voice,
): string {
  const [sum, more] = [voice.signedMoney(difference), failed - errors.length];
  return render(
    [
      voice.say(
        `Computed: ${rows - failed} of ${rows} contracts. The results are in ${file}.`,
        `Berechnet: ${rows - failed} von ${rows} Verträgen. Die Ergebnisse stehen in ${file}.`,
      ),
      voice.say(
        `Billed otherwise: ${differing} of ${compared} with an amount, together ${sum} EUR.`,
        `Abweichend abgerechnet: ${differing} von ${compared} mit Betrag, zusammen ${sum} EUR.`,
      ),
    ],
    section(voice.say('Not computed', 'Nicht berechnet'), [
      ...errors.map(({ line, message }) => `${voice.say('Line', 'Zeile')} ${line}: ${voice.of(message)}`),
      ...present(more > 0 && voice.say(`… and ${more} more.`, `… und ${more} weitere.`)),
    ]),
    ledgerLine(ledger, voice),
  );
}

export function writtenReport({ file, ledger }: SavedAnswer, voice: Voice): string {
  return render([voice.say(`Wrote ${file}.`, `${file} ist geschrieben.`)], ledgerLine(ledger, voice));
}
