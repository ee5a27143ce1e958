import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, getSchemaPath, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { SCHEMAS } from './schemas';

const DESCRIPTION = `Which district-heating price applied on which day, and why.

Amounts are decimal strings. What cannot be known is \`null\`, and \`missing\` says what to get.
\`Accept: text/plain\` gives the text that the command line prints. Errors follow RFC 9457 and carry a stable \`code\`.

Reading needs the role reader, writing recorder, and exports and tokens admin. A write may carry an \`Idempotency-Key\` header.`;

/** Serves the OpenAPI document at /v1/openapi.json, and a page to try it at /docs. */
export function serveOpenApi(app: INestApplication): void {
  SwaggerModule.setup('docs', app, () => describe(app), {
    jsonDocumentUrl: 'v1/openapi.json',
    raw: ['json'],
    customSiteTitle: 'Tarifbuch API',
    // The validator badge would send this server's address to another site.
    swaggerOptions: { validatorUrl: null, tryItOutEnabled: true, defaultModelsExpandDepth: 0 },
  });
}

function describe(app: INestApplication): OpenAPIObject {
  const problem = {
    description: 'An error.',
    content: { 'application/problem+json': { schema: { $ref: getSchemaPath('ProblemDetails') } } },
  };
  const about = new DocumentBuilder()
    .setOpenAPIVersion('3.1.0')
    .setTitle('Tarifbuch')
    .setDescription(DESCRIPTION)
    .setVersion('1')
    .addBearerAuth()
    .addSecurityRequirements('bearer')
    .addGlobalResponse({ status: 'default', ...problem });
  const document = SwaggerModule.createDocument(app, about.build(), {
    operationIdFactory: (_controller, method) => method,
  });
  return {
    ...document,
    components: { ...document.components, schemas: { ...document.components?.schemas, ...SCHEMAS } },
  };
}
