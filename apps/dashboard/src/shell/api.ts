import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ProblemSummary } from '@tarifbuch/report';
import type { Principal, StatusAnswer } from '@tarifbuch/use-cases';
import { useVoice } from './language';

export type Parameters = Record<string, string | number | boolean | readonly string[] | null | undefined>;

/** A refusal of the API. Status 0 means that it did not answer. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly problem?: ProblemSummary,
  ) {
    super(problem?.detail);
  }
}

/** Empty parameters are left out. */
export function address(path: string, parameters: Parameters = {}): string {
  const pairs = Object.entries(parameters).flatMap(([name, value]) =>
    [value ?? '']
      .flat()
      .filter((each) => each !== '')
      .map((each) => [name, String(each)]),
  );
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs).toString()}` : path;
}

export const part = encodeURIComponent;

export async function request(url: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(url, init).catch(() => Promise.reject(new Refusal(0)));
  if (response.ok) return response;
  throw new Refusal(response.status, (await response.json().catch(() => undefined)) as ProblemSummary | undefined);
}

export async function ask<Answer>(url: string, init?: RequestInit): Promise<Answer> {
  return (await (await request(url, init)).json()) as Answer;
}

/** Without a path, nothing is asked yet. With `keep`, the old answer stays until the new one is there. */
export function useAnswer<Answer>(
  path: string | undefined,
  parameters: Parameters = {},
  keep = false,
): UseQueryResult<Answer> {
  const { language } = useVoice();
  const url = path && address(`/v1/${path}`, { ...parameters, lang: language });
  return useQuery({
    queryKey: [url],
    queryFn: ({ signal }) => ask<Answer>(url ?? '', { signal }),
    enabled: !!path,
    placeholderData: keep ? keepPreviousData : undefined,
  });
}

const STATUS_EVERY_MS = 30_000;

export function useStatus(): UseQueryResult<StatusAnswer> {
  return useQuery({
    queryKey: ['status'],
    queryFn: () => ask<StatusAnswer>('/v1/status'),
    staleTime: 0,
    refetchInterval: STATUS_EVERY_MS,
  });
}

export function useMe(): Principal | undefined {
  return useAnswer<Principal>('me').data;
}
