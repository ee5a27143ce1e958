// Prints the JSON Schemas of the API's answers, made from their TypeScript types.
import { createGenerator } from 'ts-json-schema-generator';

const SOURCES = [
  ['libs/use-cases/src/answers.ts', '*'],
  ['apps/api/src/http/problem.filter.ts', 'ProblemDetails'],
];

// Later releases add fields, and a client that was generated from this one must accept them.
const options = { tsconfig: 'tsconfig.json', additionalProperties: true, skipTypeCheck: true };
const definitions = SOURCES.map(([path, type]) => createGenerator({ ...options, path }).createSchema(type).definitions);

console.log(
  JSON.stringify(Object.assign({}, ...definitions), null, 2).replaceAll('#/definitions/', '#/components/schemas/'),
);
