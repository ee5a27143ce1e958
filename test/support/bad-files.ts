const withComponent = (component, inputs = '{ X: 2 }') => `series:
  LEVY: { frequency: step, unit: EUR/MWh }
tariffs:
  bad:
    clauses:
      - from: 2025-01-01
        inputs: ${inputs}
        components:
          ${component}
`;

const withFormula = (formula, inputs?) =>
  withComponent(`AP: { unit: ct/kWh, round: 2, formula: "${formula}" }`, inputs);

const aliasBomb = ['a0: &a0 [x, x, x, x, x, x, x, x, x]']
  .concat(
    Array.from(
      { length: 12 },
      (_, level) => `a${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`).join(', ')}]`,
    ),
  )
  .join('\n');

/** Each with the code, the line and a part of the cause that its error must give. */
export const BAD_FILES = [
  {
    name: 'an unknown key',
    content: withComponent('AP: { unit: ct/kWh, round: 2, fromula: X }'),
    code: 'unknown-key',
    line: 9,
    cause: 'Did you mean "formula"?',
  },
  { name: 'an unknown symbol', content: withFormula('2 * Y'), code: 'unknown-symbol', line: 9, cause: '"Y"' },
  {
    name: 'a cycle',
    content: withComponent(
      'A: { unit: ct/kWh, round: 2, formula: B }\n          B: { unit: ct/kWh, round: 2, formula: A }',
    ),
    code: 'cycle',
    line: 9,
    cause: 'A → B → A',
  },
  {
    name: 'division by zero',
    content: withFormula('1 / (X - 2)'),
    code: 'division-by-zero',
    line: 9,
    cause: '(X - 2) is 0',
  },
  {
    name: 'units that do not fit',
    content: withFormula('U', '{ U: { series: LEVY, at: delivery, unit: EUR/a } }'),
    code: 'unit-mismatch',
    line: 7,
    cause: 'EUR/MWh',
  },
  {
    name: 'a forgotten conversion',
    content: withFormula('1.25 * U', '{ U: { series: LEVY, at: delivery } }'),
    code: 'unit-mismatch',
    line: 9,
    cause: 'EUR/MWh and ct/kWh',
  },
  {
    name: '30 February',
    content: withFormula('X').replace('2025-01-01', '30.02.2025'),
    code: 'invalid-date',
    line: 6,
    cause: '30.02.2025',
  },
  { name: 'an alias bomb', content: aliasBomb, code: 'limit-exceeded', line: 1, cause: 'Aliases' },
  {
    name: 'a formula nested 10,000 deep',
    content: withFormula(`${'('.repeat(10_000)}X${')'.repeat(10_000)}`),
    code: 'limit-exceeded',
    line: 9,
    cause: 'nested too deeply',
  },
  {
    name: 'a file nested 10,000 deep',
    content: `series: ${'['.repeat(10_000)}`,
    code: 'limit-exceeded',
    line: 1,
    cause: 'nested',
  },
  {
    name: 'too many inputs',
    content: withFormula('X1', `{ ${Array.from({ length: 201 }, (_, index) => `X${index}: 1`).join(', ')} }`),
    code: 'limit-exceeded',
    line: 7,
    cause: 'at most 200 inputs',
  },
  {
    name: 'a PDF',
    content: '%PDF-1.7\n\u0000\u0001',
    code: 'unreadable-file',
    line: 2,
    cause: 'not a text file',
  },
];
