import { json, serve, signedFetch } from '../support/cli';
import { PUBLISHED_PRICES } from '../support/published-prices';
import { example, EXAMPLES, scratchStore } from '../support/scratch';

const store = scratchStore();
let url;

beforeAll(async () => {
  await json(store, 'record', ...EXAMPLES);
  ({ url } = await serve(['serve', '--store', store]));
});

test.each(PUBLISHED_PRICES)(
  '$tariff on $on, through the command line and HTTP',
  async ({ tariff, on, with: customer, expected }) => {
    const printed = await json(store, 'price', tariff, '--on', on, ...(customer ? ['--with', customer] : []));
    const response = await signedFetch(
      `${url}/v1/tariffs/${tariff}/price?on=${on}${customer ? `&with=${customer}` : ''}`,
    );
    expect(printed).toMatchObject(expected);
    expect(await response.json()).toEqual(printed);
  },
);

test('a sheet can be recorded without the indices, and its stated values stand in', async () => {
  const alone = scratchStore();
  await json(alone, 'record', example('gvg-rhein-erft'));
  const { prices } = await json(alone, 'price', 'gvg-rhein-erft', '--on', '2025-03-01');
  expect(prices).toMatchObject({
    AP_Kessel: { computed: '15.14' },
    AP_BHKW: { computed: '19.78' },
    AP: { computed: '17.92' },
  });
});

test.each([
  ['kehl-kreuzmatt', '2025-01-01', 'EG', '194.12'],
  ['kehl-huehnerbund', '2026-01-01', 'IS', '124.38'],
  ['gvg-rhein-erft', '2025-01-01', 'E', '190.99'],
  ['eew', '2024-01-01', 'HL', '99.521666666666'],
  ['eew', '2024-01-01', 'HL0', '51.666666666666'],
])('%s on %s takes %s = %s from the monthly values', async (tariff, on, symbol, value) => {
  const found: unknown[] = [];
  const text = await (await signedFetch(`${url}/v1/tariffs/${tariff}/explain?on=${on}&component=AP`)).text();
  JSON.parse(text, (_key, node) => (node?.symbol === symbol && found.push(node), node));
  expect(found[0]).toMatchObject({ origin: 'published', value });
});
