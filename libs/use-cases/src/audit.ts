import {
  auditTariff,
  FINDING_CODES,
  RULES_AS_OF,
  SEVERITIES,
  type CheckCount,
  type Severity,
  type TariffAudit,
} from '@tarifbuch/audit';
import type { Day } from '@tarifbuch/calendar';
import { problem, text, type Language } from '@tarifbuch/common';
import { subjects, type LedgerState } from '@tarifbuch/ledger';
import { PriceBook } from '@tarifbuch/pricing';
import { factsKnownOn } from '@tarifbuch/tariff';
import { Voice } from '@tarifbuch/voice';
import type { AuditAnswer } from './answers';
import { loadNamed, optionalDay } from './arguments';
import type { Ledger } from './ledger';
import { pageOf, type Paging } from './paging';
import type { PointInTime } from './snapshot';

export interface AuditQuestion extends PointInTime, Paging {
  /** Without it, every tariff. */
  tariff?: string;
  language: Language;
}

export async function audit(ledger: Ledger, question: AuditQuestion): Promise<AuditAnswer> {
  const { tariff, ledgerAt, language } = question;
  const knownOn = optionalDay(question.knownOn, 'knownOn');
  const snapshot = await ledger.snapshot(ledgerAt);
  if (tariff !== undefined) await loadNamed(snapshot, 'tariff', tariff);
  // An audit of an earlier size must not change as days pass.
  const asOf = knownOn ?? (ledgerAt === undefined ? ledger.today() : (await snapshot.recordedAt()).slice(0, 10));
  const tariffs = tariff === undefined ? await snapshot.namesOf('tariff') : [tariff];
  // A mistyped --store must not pass for a clean audit.
  if (tariffs.length === 0)
    throw problem(
      'unknown-tariff',
      text(
        'The ledger has no tariffs. Is this the right store?',
        'Das Tarifbuch hat keine Tarife. Ist es der richtige Speicherort?',
      ),
    );
  const audits: TariffAudit[] = [];
  for (const id of tariffs)
    audits.push(
      auditIn(await snapshot.state([subjects.tariff(id), subjects.findings(id)]), id, {
        today: asOf,
        knownOn,
        language,
      }),
    );

  const all = audits.flatMap(({ findings }) => findings);
  const standing = all.filter(({ status, code }) => status !== 'resolved' && code !== 'unverifiable');
  const open = Object.fromEntries(
    SEVERITIES.map((severity) => [severity, standing.filter((each) => each.severity === severity).length]),
  ) as Record<Severity, number>;
  const { items: findings, page } = pageOf(all, question);
  return {
    ok: open.error === 0,
    tariffs,
    asOf,
    knownOn: knownOn ?? null,
    rulesAsOf: RULES_AS_OF,
    summary: {
      ...open,
      notChecked: all.filter(({ code }) => code === 'unverifiable').length,
      resolved: all.filter(({ status }) => status === 'resolved').length,
    },
    findings,
    page,
    checks: summed(audits.flatMap(({ checks }) => checks)),
    confirmations: audits.flatMap(({ confirmations }) => confirmations),
    ledger: await snapshot.head(),
  };
}

export function auditIn(
  state: LedgerState,
  tariff: string,
  { today, knownOn, language }: { today: Day; knownOn?: Day; language: Language },
): TariffAudit {
  const facts = state.tariff(tariff);
  const subject = subjects.findings(tariff);
  const book = new PriceBook(knownOn ? factsKnownOn(facts, knownOn) : facts);
  return auditTariff(
    {
      book,
      today,
      ownFindings: state.live(subject, 'FindingRecorded'),
      reviews: state.live(subject, 'FindingReviewed'),
    },
    new Voice(language),
  );
}

function summed(counts: readonly CheckCount[]): CheckCount[] {
  return FINDING_CODES.flatMap((code) => {
    const [first, ...others] = counts.filter((count) => count.code === code);
    const add = (sum: CheckCount, { passed, found, notRun }: CheckCount): CheckCount => ({
      code: sum.code,
      passed: sum.passed + passed,
      found: sum.found + found,
      notRun: sum.notRun + notRun,
    });
    return first ? [others.reduce(add, first)] : [];
  });
}
