import { applyDecorators, ValidationPipe, type ValidationError } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';
import { joinTexts, Problem, quote, required, suggest, text, type Fault, type Text } from '@tarifbuch/common';
import { Transform, type TransformFnParams } from 'class-transformer';
import {
  getMetadataStorage,
  IsArray,
  IsBoolean,
  IsIn,
  IsInt,
  IsOptional,
  IsString,
  Max,
  Min,
  type ValidationOptions,
} from 'class-validator';

interface Parameter {
  description: string;
  example?: string;
  required?: boolean;
}

/** class-validator has one message for each rule. Both languages travel in the rule's context. */
function expecting(en: string, de: string): ValidationOptions {
  return { context: text(`Expected: ${en}.`, `Erwartet: ${de}.`) };
}

function parameter(about: Parameter, schema: ApiPropertyOptions, ...rules: PropertyDecorator[]): PropertyDecorator {
  const documented = ApiProperty({ required: false, ...about, ...schema } as ApiPropertyOptions);
  return applyDecorators(documented, ...(about.required ? [] : [IsOptional()]), ...rules);
}

export function TextParameter(about: Parameter): PropertyDecorator {
  return parameter(about, { type: String }, IsString(expecting('one text', 'genau ein Text')));
}

export function ListParameter(about: Parameter): PropertyDecorator {
  const asList = Transform(({ value }: TransformFnParams): unknown => [value].flat());
  return parameter(about, { type: [String] }, asList, IsString({ each: true, ...expecting('texts', 'Texte') }));
}

export function ChoiceParameter(about: Parameter, choices: readonly string[]): PropertyDecorator {
  return parameter(
    about,
    { enum: [...choices] },
    IsIn(choices, expecting(choices.join(' or '), choices.join(' oder '))),
  );
}

export function NumberParameter(
  about: Parameter,
  minimum: number,
  maximum = Number.MAX_SAFE_INTEGER,
): PropertyDecorator {
  const asNumber = Transform(({ value }: TransformFnParams): unknown =>
    typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value,
  );
  const expected = expecting(
    `a whole number from ${minimum} to ${maximum}`,
    `eine ganze Zahl von ${minimum} bis ${maximum}`,
  );
  return parameter(
    about,
    { type: 'integer', minimum, maximum },
    asNumber,
    IsInt(expected),
    Min(minimum, expected),
    Max(maximum, expected),
  );
}

export function PositionsParameter(about: Parameter): PropertyDecorator {
  const expected = expecting('a list of event numbers', 'eine Liste von Ereignisnummern');
  return parameter(
    about,
    { type: [Number] },
    IsArray(expected),
    IsInt({ each: true, ...expected }),
    Min(1, { each: true, ...expected }),
  );
}

export function FlagParameter(about: Parameter): PropertyDecorator {
  const asFlag = Transform(({ value }: TransformFnParams): unknown =>
    value === 'true' || value === '' ? true : value === 'false' ? false : value,
  );
  return parameter(about, { type: Boolean }, asFlag, IsBoolean(expecting('true or false', 'true oder false')));
}

function faultOf({ property, value, contexts, target }: ValidationError): Fault {
  const place = { path: property };
  const [expected] = Object.values(contexts ?? {}) as Text[];
  if (!expected) {
    const known = getMetadataStorage().getTargetValidationMetadatas(
      required(target, 'the DTO').constructor,
      '',
      true,
      false,
    );
    const message = text(`Unknown parameter ${quote(property)}.`, `Unbekannter Parameter ${quote(property)}.`);
    return {
      code: 'unknown-key',
      text: joinTexts(message, suggest(property, new Set(known.map(({ propertyName }) => propertyName)))),
      place,
    };
  }
  if (value === undefined)
    return {
      code: 'missing-key',
      text: text('This parameter is required.', 'Dieser Parameter ist erforderlich.'),
      place,
    };
  return { code: 'invalid-value', text: expected, place };
}

/** Unknown parameters are refused: a mistyped knownOn would otherwise give a different answer without a word. */
export const validationPipe = new ValidationPipe({
  transform: true,
  whitelist: true,
  forbidNonWhitelisted: true,
  validateCustomDecorators: true,
  validationError: { target: true, value: true },
  exceptionFactory: ([first, ...others]): Problem =>
    new Problem([faultOf(required(first, 'an error')), ...others.map(faultOf)]),
});
