import { Controller, Get, NotFoundException, Param, Redirect } from '@nestjs/common';
import { ApiExcludeEndpoint, ApiOkResponse, ApiOperation, ApiParam, ApiTags } from '@nestjs/swagger';
import { own, PROBLEM_CODES, type Text } from '@tarifbuch/common';
import { ledgerFileJsonSchema } from '@tarifbuch/ledger-file';
import { PROBLEM_TYPES } from '../http/problem-types';

@ApiTags('Formats')
@Controller()
export class AboutController {
  @Get('v1')
  @Redirect()
  @ApiExcludeEndpoint()
  home(): { url: string } {
    return { url: '/docs' };
  }

  @Get('v1/schema')
  @ApiOperation({ summary: 'The JSON Schema of ledger files' })
  @ApiOkResponse({ description: 'A JSON Schema, draft 7.' })
  schema(): object {
    return ledgerFileJsonSchema();
  }

  @Get('v1/problems/:code')
  @ApiOperation({ summary: 'What the `type` of an error stands for' })
  @ApiParam({ name: 'code', enum: [...PROBLEM_CODES] })
  @ApiOkResponse({ description: 'The code, its title in both languages, and its usual status.' })
  problemType(@Param('code') code: string): { code: string; status: number; title: Text } {
    const type = own(PROBLEM_TYPES, code);
    if (!type) throw new NotFoundException();
    return { code, ...type };
  }
}
