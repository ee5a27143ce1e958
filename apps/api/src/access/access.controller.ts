import { Controller, Get, HttpStatus, Param, Post, Query, Req, Res } from '@nestjs/common';
import { ApiExcludeEndpoint, ApiTags } from '@nestjs/swagger';
import { required } from '@tarifbuch/common';
import { tokensReport, writeReport } from '@tarifbuch/report';
import {
  Ledger,
  listTokens,
  revokeToken,
  type Principal,
  type TokensAnswer,
  type WriteAnswer,
  type Writing,
} from '@tarifbuch/use-cases';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Answers } from '../http/answers';
import { bytesOf } from '../http/bodies';
import { Route } from '../http/route-settings';
import { WritingQuery } from '../http/shared.dto';
import { cookieNameOf, Gate, principalOf } from './gate';
import { nextOf } from './sign-in-page';
import { Writer } from './writer';

type SignInRequest = FastifyRequest<{ Querystring: { token?: unknown; next?: unknown } }>;

@ApiTags('Access')
@Controller()
export class AccessController {
  constructor(
    private readonly ledger: Ledger,
    private readonly gate: Gate,
  ) {}

  /** Its token comes in the link, so it passes the gate here. */
  @Get('sign-in')
  @Route({ role: 'open' })
  @ApiExcludeEndpoint()
  signInByLink(@Req() request: SignInRequest, @Res() reply: FastifyReply): Promise<void> {
    return this.signIn(request, reply);
  }

  @Post('sign-in')
  @Route({ role: 'open' })
  @ApiExcludeEndpoint()
  async signIn(@Req() request: SignInRequest, @Res() reply: FastifyReply): Promise<void> {
    const given = new URLSearchParams(bytesOf(request).toString()).get('token') ?? request.query.token;
    const secret = typeof given === 'string' ? (/^[\w.-]+$/.exec(given.trim())?.[0] ?? '') : undefined;
    await this.gate.admit(secret, 'reader', request, reply);
    await reply
      .header('set-cookie', cookieOf(request, secret ?? ''))
      .redirect(nextOf(request.query.next), HttpStatus.SEE_OTHER);
  }

  @Post('sign-out')
  @Route({ role: 'reader' })
  @ApiExcludeEndpoint()
  async signOut(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    await reply.header('set-cookie', `${cookieOf(request, '')}; Max-Age=0`).redirect('/', HttpStatus.SEE_OTHER);
  }

  @Get('v1/me')
  @Answers('Who you are signed in as', 'Principal', ({ name, role }: Principal) => `${name} (${role})\n`)
  me(@Req() request: FastifyRequest): Principal {
    return required(principalOf(request), 'the caller');
  }

  @Get('v1/tokens')
  @Route({ role: 'admin' })
  @Answers('The tokens, without their secrets', 'TokensAnswer', tokensReport)
  tokens(): Promise<TokensAnswer> {
    return listTokens(this.ledger);
  }

  @Post('v1/tokens/:id/revocation')
  @Route({ role: 'admin' })
  @Answers('Revoke a token', 'WriteAnswer', writeReport)
  revoke(@Param('id') id: string, @Query() query: WritingQuery, @Writer() writer: Writing): Promise<WriteAnswer> {
    return revokeToken(this.ledger, id, { ...query, ...writer });
  }
}

/** Lax, so that a link in an e-mail arrives signed in. Writes from other sites are refused by their origin too. */
function cookieOf(request: FastifyRequest, secret: string): string {
  return `${cookieNameOf(request)}=${secret}; Path=/; HttpOnly; SameSite=Lax${request.headers['x-forwarded-proto'] === 'https' || request.headers.origin?.startsWith('https:') ? '; Secure' : ''}`;
}
