import { recordFinding, retract, reviewFinding } from '@tarifbuch/use-cases';
import { add, auditOf, faultOf, ledgerWith, tariffFile, TESTER, yearly } from '../support/ledger';

// All values here are made up. G is 100 for 2025, and 80 for 2026.
const INDICES = {
  series: {
    G: { frequency: 'yearly', base: 2021, source: 'Made up' },
    U: { name: 'Levy', frequency: 'step', source: 'Made up' },
  },
  publications: [
    { series: 'G', published: '2024-12-01', values: { 2024: 100, 2025: 80 } },
    { series: 'U', published: '2024-12-01', values: { '2024-01-01': 0.3, '2025-07-01': 0 } },
  ],
};
const G = { series: 'G', months: '-12..-1', role: 'fuel', fuel: 'gas' };
const W = { ...G, role: 'market', fuel: undefined };
const AP = yearly('10 * (0.7 * G/100 + 0.3 * W/100)');
const CLAUSE = { inputs: { G, W }, components: { AP } };
const sheet = (prices, more = {}) => ({ from: '2025-01-01', prices, ...more });
const tiers = (mode, bounds, more = {}) => ({
  components: {
    LP: yearly('P * X', {
      unit: 'EUR/kW/a',
      tiers: {
        by: 'kw',
        mode,
        ...more,
        rows: bounds.map((row, index) => ({ id: `r${index}`, values: { P: 100 - 20 * index }, ...row })),
      },
    }),
  },
  inputs: { X: {} },
});

async function found(code, file, ...more) {
  const { findings } = await auditOf(await ledgerWith(INDICES, tariffFile({ ...CLAUSE, ...file }), ...more));
  return findings.filter((finding) => finding.code === code || finding.check === code);
}

test('a clean tariff has only what could not be checked', async () => {
  const { findings } = await auditOf(await ledgerWith(INDICES, tariffFile(CLAUSE)));
  expect(findings.map(({ code, check }) => [code, check])).toEqual([['unverifiable', 'fuel-mix']]);
});

const saying = (part) => ({ message: expect.stringContaining(part) });

test.each([
  [
    'price-mismatch',
    { sheets: [sheet({ AP: '10.01' })] },
    [{ printed: '10.01', expected: '10.00', effects: [{ difference: '0.01' }] }],
  ],
  ['price-mismatch', { components: { AP: yearly('10.14') }, sheets: [sheet({ AP: '10' })] }, [{ expected: '10.14' }]],
  [
    'price-mismatch',
    {
      components: { AP: yearly('M * 100') },
      inputs: { M: { series: 'G', period: 2024 } },
      sheets: [sheet({ AP: '10000' }, { inputs: { M: 100 } })],
    },
    [],
  ],
  [
    'gross-mismatch',
    { sheets: [sheet({ AP: { net: '10.04', gross: '11.94' } })] },
    [{ expected: '11.95', ...saying('cutting off') }],
  ],
  [
    'gross-mismatch',
    { sheets: [sheet({ AP: { net: '10.00', gross: '12' } })] },
    [{ expected: '11.90', ...saying('No other VAT rate') }],
  ],
  [
    'vat-rate',
    { sheets: [sheet({ AP: { net: '10.00', gross: '10.70' } }, { vat: 7 })] },
    [{ printed: '7', expected: '19', effects: [{ instead: '11.90' }] }],
  ],
  [
    'conflicting-input',
    { inputs: { G, W: 100 }, sheets: [sheet({}, { inputs: { W: 110 } })] },
    [{ severity: 'error', effects: [{ price: '10.30', instead: '10.00' }] }],
  ],
  [
    'conflicting-input',
    { sheets: [sheet({}, { inputs: { W: 100.02 }, alsoStated: { W: '100.0' } })] },
    [{ severity: 'note' }],
  ],
  [
    'input-mismatch',
    { inputs: { G, W: { series: 'U', at: 'adjustment' } }, sheets: [sheet({}, { inputs: { W: 0 } })] },
    [{ printed: '0', expected: '0.3' }],
  ],
  [
    'base-year-mismatch',
    { inputs: { G: { ...G, baseValue: 'W' }, W: { value: 90, base: 2015 } } },
    [{ printed: '2015', expected: '2021' }],
  ],
  [
    'common-factor',
    { ...tiers('zones', [{ upTo: 1 }, { upTo: 2 }, {}]), sheets: [sheet({ 'LP.r0': 110, 'LP.r1': 89, 'LP.r2': 66 })] },
    [{ component: 'LP.r1', expected: '88.00' }],
  ],
  [
    'common-factor',
    { ...tiers('zones', [{ upTo: 1 }, {}]), sheets: [sheet({ 'LP.r0': 110, 'LP.r1': 89 })] },
    [{ component: 'LP', expected: null }],
  ],
  ['tier-overlap', tiers('bands', [{ upTo: 50 }, { over: 40 }]), [{ printed: '50' }]],
  [
    'tier-overlap',
    tiers('bands', [
      { upTo: 50, when: { customer: 'a' } },
      { upTo: 50, when: { customer: 'b' } },
    ]),
    [],
  ],
  ['tier-overlap', tiers('zones', [{ upTo: 50 }, { over: 40 }]), [{ printed: '50' }]],
  ['tier-gap', tiers('bands', [{ upTo: 50 }, { from: 51 }], { perStarted: 1 }), []],
  ['tier-gap', tiers('bands', [{ upTo: 50 }, { from: 52 }], { perStarted: 1 }), [{ printed: '51' }]],
  ['tier-gap', tiers('zones', [{ upTo: 50 }, { from: 51 }]), []],
  ['tier-gap', tiers('zones', [{ upTo: 50 }, { over: 60 }]), [{ printed: '55' }]],
  [
    'weights-sum',
    { components: { AP: yearly('10 * (0.1 + 0.7 * G/100 + 0.3 * W/100)') } },
    [{ printed: '1.1', effects: [{ price: '11.00', instead: '10.00' }] }],
  ],
  [
    'weights-sum',
    { components: { AP: yearly('10 * (0.5 + 0.5 * (0.6 * G/100 + 0.3 * W/100))') } },
    [{ printed: '0.9' }],
  ],
  ['weights-sum', { components: { A: AP, B: AP, AP: yearly('40% * A + 50% * B') } }, [{ printed: '0.9' }]],
  ['weights-sum', { components: { AP: yearly('10 * (1 + 0.5 * (G/100 - 1)) + 0.2 * W/100') } }, []],
  ['no-market-element', { inputs: { G, W: G } }, [{ severity: 'warning' }]],
  ['no-market-element', { inputs: { G, W: { ...W, role: undefined } } }, [{ code: 'unverifiable' }]],
  ['no-cost-element', { inputs: { G: W, W } }, [{ severity: 'warning' }]],
  ['no-source', { inputs: { G, W: { role: 'market' } } }, [{ input: 'W' }]],
  ['adjustment-due', { sheets: [sheet({ AP: 10 })] }, [{ from: '2026-01-01', printed: '10', expected: '8.00' }]],
  ['adjustment-due', { sheets: [sheet({ AP: 10 }), sheet({ AP: 8 }, { from: '2026-01-01' })] }, []],
  [
    'adjustment-not-passed-on',
    { sheets: [sheet({ AP: 10 }), sheet({ AP: 10 }, { from: '2026-01-01' })] },
    [{ effects: [{ difference: '2.00' }] }],
  ],
  [
    'levy-ended',
    { inputs: { U: { series: 'U', at: 'adjustment', role: 'levy' } }, components: { AP: yearly('5 + U') } },
    [{ from: '2025-07-01', printed: '5.30', expected: '5.00' }],
  ],
  [
    'levy-ended',
    { inputs: { U: { series: 'U', at: 'delivery', role: 'levy' } }, components: { AP: yearly('5 + U') } },
    [],
  ],
  [
    'levy-ended',
    { components: { UP: { unit: 'ct/kWh', levies: 'U' } }, sheets: [sheet({ UP: 0.4 })] },
    [{ from: '2025-07-01' }],
  ],
  [
    'levy-ended',
    {
      components: { UP: { unit: 'ct/kWh', levies: 'U' } },
      sheets: [sheet({ UP: 0.4 }), sheet({ UP: 0 }, { from: '2025-07-01' })],
    },
    [],
  ],
])('%s (%#)', async (code, file, expected) => {
  expect(await found(code, file)).toMatchObject(expected);
});

test('rows with an added term are not held to one factor', async () => {
  const file = tiers('zones', [{ upTo: 1 }, {}]);
  file.components.LP.formula = 'P * X + 5';
  expect(await found('common-factor', { ...file, sheets: [sheet({ 'LP.r0': 115, 'LP.r1': 93 })] })).toEqual([]);
});

test('a sheet may show a mean shortened and calculate with all its places', async () => {
  const file = {
    inputs: { M: { series: 'G', period: '2022..2024' } },
    components: { AP: yearly('M * 100') },
    sheets: [sheet({ AP: '10033.33' }, { inputs: { M: '100.33' } })],
  };
  expect(
    await found('price-mismatch', file, {
      publications: [{ series: 'G', published: '2024-01-01', values: { 2022: 100, 2023: 101 } }],
    }),
  ).toEqual([]);
});

const second = (more) => ({
  tariffs: {
    t: { clauses: [{ ...CLAUSE, from: '2025-06-01', change: 'agreement', announced: '2025-05-01', ...more }] },
  },
});

test.each([
  ['clause-change', {}, []],
  [
    'clause-change',
    { change: 'announcement', components: { AP: yearly('11') } },
    [{ ...saying('announcement alone'), effects: [{ difference: '1.00' }] }],
  ],
  ['clause-change', { announced: '2025-06-02' }, [saying('announced only on 2025-06-02')]],
  ['clause-change', { change: undefined }, [{ code: 'unverifiable' }]],
  ['fuel-mix', { fuelMix: { gas: 0.9, wood: 0.1 } }, [{ code: 'unverifiable' }]],
  [
    'fuel-mix',
    { fuelMix: { gas: 0.4, wood: 0.6 } },
    [{ printed: '100.0', expected: '40.0' }, { printed: '0.0', expected: '60.0' }, { code: 'unverifiable' }],
  ],
])('%s in a second version (%#)', async (code, more, expected) => {
  expect(await found(code, {}, second(more))).toMatchObject(expected);
});

test.each([
  ['2021-10-04', 0],
  ['2021-10-05', 1],
])('a change by announcement from %s gives %i findings', async (from, count) => {
  const { findings } = await auditOf(
    await ledgerWith(INDICES, second({ from, change: 'announcement', announced: '2021-09-01' })),
  );
  expect(findings.filter(({ code }) => code === 'clause-change')).toHaveLength(count);
});

test('a provisional value is noted until a revision settles it, which then shows its price', async () => {
  const publish = (published, value, provisional?) => ({
    publications: [{ series: 'G', published, values: { 2024: value }, provisional }],
  });
  const file = { components: { AP: yearly('G / 10') } };
  expect(await found('provisional-input', file, publish('2024-12-20', 100, 2024))).toMatchObject([{ input: 'G' }]);
  const revised = [publish('2024-12-20', 100, 2024), publish('2025-02-01', 103)];
  expect(await found('provisional-input', file, ...revised)).toEqual([]);
  expect(await found('revised-input', file, ...revised)).toMatchObject([
    { printed: '100', expected: '103', effects: [{ price: '10.00', instead: '10.30' }] },
  ]);
});

describe('people', () => {
  const faulty = () => ledgerWith(INDICES, tariffFile({ ...CLAUSE, sheets: [sheet({ AP: '10.01' })] }));

  test('acknowledge and resolve a finding; retracting the review opens it again', async () => {
    const ledger = await faulty();
    const before = await auditOf(ledger);
    const review = (status) =>
      reviewFinding(ledger, { finding: before.findings[0].id, status, reason: 'Refunded' }, TESTER);
    await review('acknowledged');
    expect(await auditOf(ledger)).toMatchObject({ ok: false, summary: { error: 1 } });
    const { events } = await review('resolved');
    expect((await review('resolved')).appended).toBe(0);
    await add(ledger, { publications: [{ series: 'G', published: '2025-03-01', values: { 2020: 1 } }] });
    const after = await auditOf(ledger);
    expect([after.ok, after.findings[0].review]).toEqual([true, { event: events[0].position, reason: 'Refunded' }]);
    expect(await auditOf(ledger, 't', { ledgerAt: `${before.ledger.size}` })).toEqual(before);
    await retract(ledger, { position: events[0].position, reason: 'Not refunded after all' }, TESTER);
    expect((await auditOf(ledger)).findings[0].status).toBe('acknowledged');
  });

  test('record a finding of their own, once', async () => {
    const ledger = await faulty();
    const request = {
      tariff: 't',
      message: 'Another index than agreed',
      component: 'AP',
      printed: '10,01',
      events: [4],
    };
    const { finding } = await recordFinding(ledger, request, TESTER);
    expect(await recordFinding(ledger, request, TESTER)).toMatchObject({ appended: 0, finding });
    expect((await auditOf(ledger)).findings).toContainEqual(
      expect.objectContaining({ id: finding, code: 'manual', severity: 'warning', printed: '10.01' }),
    );
  });

  test('cannot refer to what does not exist', async () => {
    const ledger = await faulty();
    const attempts = [
      () => recordFinding(ledger, { tariff: 't', message: 'x', component: 'XP' }, TESTER),
      () => recordFinding(ledger, { tariff: 't', message: 'x', events: [999] }, TESTER),
      () => reviewFinding(ledger, { finding: 't:0000', status: 'resolved', reason: 'x' }, TESTER),
    ];
    expect((await Promise.all(attempts.map(faultOf))).map(({ code }) => code)).toEqual([
      'unknown-component',
      'unknown-event',
      'unknown-finding',
    ]);
  });
});
