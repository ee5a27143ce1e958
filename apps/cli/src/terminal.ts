import { LANGUAGES, type Language } from '@tarifbuch/common';
import { Voice, type Report } from '@tarifbuch/report';

/** The language and form of output. Both are read before the parser runs, because its help and errors need them. */
export class Terminal {
  readonly voice: Voice;
  readonly json: boolean;

  constructor(args: readonly string[], environment: NodeJS.ProcessEnv) {
    const words = args.flatMap((word) => (word.startsWith('--lang=') ? word.split('=') : [word]));
    const chosen = words.includes('--lang') ? words[words.indexOf('--lang') + 1] : undefined;
    const { TARIFBUCH_LANG, LC_ALL, LC_MESSAGES, LANG } = environment;
    const locale =
      [chosen, TARIFBUCH_LANG, LC_ALL, LC_MESSAGES, LANG].find(Boolean) ??
      Intl.DateTimeFormat().resolvedOptions().locale;
    this.voice = new Voice(languageOf(locale) ?? 'en');
    this.json = args.includes('--json');
  }

  print<Answer extends object>(answer: Answer, report: Report<Answer>): void {
    process.stdout.write(this.json ? `${JSON.stringify(answer, null, 2)}\n` : report(answer, this.voice));
  }
}

export function languageOf(locale: string): Language | undefined {
  return LANGUAGES.find((language) => language === locale.toLowerCase().split(/[-_.]/)[0]);
}
