// A library may import only from the layers before its own.
const DOMAIN = [
  ['common', 'encoding', 'merkle'],
  ['calendar', 'exact'],
  ['formula', 'series', 'voice'],
  ['tariff'],
  ['pricing'],
  ['audit', 'billing'],
  ['dispute'],
  ['ledger'],
  ['ledger-file', 'proof'],
  ['core'],
];
const LAYERS = [
  ...DOMAIN,
  ['spreadsheet'],
  ['index-file', 'contract-file', 'genesis'],
  ['use-cases', 'sqlite-store', 'postgres-store', 'esdb-store', 'key-folder'],
  ['report'],
  ['pdf'],
];

const folders = (names) => `^libs/(${names.join('|')})/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...LAYERS.map((layer, index) =>
      forbid(
        'imports-point-one-way',
        { path: folders(layer) },
        { path: '^(apps|libs)/', pathNot: folders(['$1', ...LAYERS.slice(0, index).flat()]) },
      ),
    ),
    forbid('library-needs-a-layer', { path: '^libs/', pathNot: folders(LAYERS.flat()) }, {}),
    forbid('api-does-not-know-the-cli', { path: '^apps/api/' }, { path: '^apps/cli/' }),
    forbid(
      'only-through-the-index',
      { path: '^((?:apps|libs)/[^/]+)/' },
      { path: '^(apps|libs)/', pathNot: ['^$1/', '/src/(index|browser)\\.ts$'] },
    ),
    forbid('no-framework-in-libraries', { path: '^libs/' }, { path: 'node_modules/(@nestjs|@?fastify|commander)' }),
    forbid(
      'no-io-in-the-domain',
      { path: folders([...DOMAIN.flat(), 'report']) },
      { dependencyTypes: ['core'], pathNot: '^(crypto|buffer)$' },
    ),
    forbid('sqlite-only-in-its-store', { pathNot: '^libs/sqlite-store/' }, { path: 'node_modules/better-sqlite3' }),
    forbid('pg-only-in-its-store', { pathNot: '^libs/postgres-store/' }, { path: 'node_modules/(@types/)?pg/' }),
    forbid('esdb-only-in-its-store', { pathNot: '^libs/esdb-store/' }, { path: 'node_modules/@eventstore' }),
    // The dashboard asks the API. From these libraries it takes types alone.
    forbid(
      'dashboard-computes-no-price',
      { path: '^apps/dashboard/' },
      {
        path: `^apps/(api|cli)/|${folders(['pricing', 'billing', 'audit', 'use-cases'])}`,
        dependencyTypesNot: ['type-only'],
      },
    ),
    forbid('no-cycles', {}, { circular: true }),
    forbid('no-unresolved-imports', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: '\\.spec\\.ts$',
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['require', 'import', 'node', 'default', 'types'],
    },
  },
};
