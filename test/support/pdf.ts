import { inflateSync } from 'node:zlib';

/** The attachment and the text of a PDF from pdfkit, read back from its bytes. */
export function readPdf(bytes: Buffer) {
  const objects = new Map(
    [...bytes.toString('latin1').matchAll(/(\d+) 0 obj\n([^]*?)\nendobj/g)].map(([, id, body]) => [id, body]),
  );
  const streamOf = (id) => inflateSync(Buffer.from(/stream\n([^]*)\nendstream/.exec(objects.get(id))[1], 'latin1'));
  const refOf = (body, key) => new RegExp(`/${key} (\\d+) 0 R`).exec(body)?.[1];
  const lettersOf = (font) =>
    [
      ...streamOf(refOf(objects.get(font), 'ToUnicode'))
        .toString()
        .matchAll(/\[(.*?)\]/g),
    ].flatMap(([, list]) =>
      [...list.matchAll(/<(.*?)>/g)].map(([, codes]) =>
        String.fromCharCode(...codes.split(' ').map((code) => parseInt(code, 16))),
      ),
    );
  const pages = [...objects.values()].filter((body) => /\/Type \/Page\n/.test(body));
  const textOf = (page) => {
    const fonts = objects.get(refOf(page, 'Resources'));
    const known = new Map();
    return [
      ...streamOf(refOf(page, 'Contents'))
        .toString()
        .matchAll(/\/(F\d+) [\d.]+ Tf\n(?:.*\n)??\[(.*?)\] TJ/g),
    ].map(([, name, run]) => {
      if (!known.has(name)) known.set(name, lettersOf(refOf(fonts, name)));
      return [...run.matchAll(/<(.*?)>/g)]
        .flatMap(([, hex]) => hex.match(/.{4}/g).map((glyph) => known.get(name)[parseInt(glyph, 16)]))
        .join('');
    });
  };
  const attached = [...objects].find(([, body]) => body.includes('/Type /EmbeddedFile'));
  return { text: pages.flatMap(textOf).join(''), attachment: attached && streamOf(attached[0]) };
}
