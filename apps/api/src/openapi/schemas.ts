import generated from './schemas.generated.json';

/** The JSON Schemas of the answers. `npm run schemas` makes them from their types. */
export const SCHEMAS: object = generated;

export type SchemaName = keyof typeof generated;
