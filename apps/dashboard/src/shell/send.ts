import { address, ask, type Parameters } from './api';

export interface Writing {
  path: string;
  parameters?: Parameters;
  body?: object;
  /** By the name of their part. */
  files?: Record<string, readonly File[]>;
}

export function bodyOf({ body, files }: Writing): BodyInit {
  if (!files) return JSON.stringify(body);
  const form = new FormData();
  if (body) form.append('file', new Blob([JSON.stringify(body)]), 'form.json');
  for (const [name, ofPart] of Object.entries(files)) for (const file of ofPart) form.append(name, file);
  return form;
}

export function send<Answer>(writing: Writing, parameters: Parameters, init: RequestInit = {}): Promise<Answer> {
  return ask(address(`/v1/${writing.path}`, { ...writing.parameters, ...parameters }), {
    method: 'POST',
    body: bodyOf(writing),
    ...init,
  });
}
