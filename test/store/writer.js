// Records one command after another, and prints the number of each once it is acknowledged.
const { writeSync } = require('node:fs');
const { SqliteStore } = require('../../dist/libs/sqlite-store/src');
const { Ledger, record } = require('../../dist/libs/use-cases/src');

const [file, name, count] = process.argv.slice(2);

async function write() {
  const ledger = new Ledger(new SqliteStore(file));
  for (let number = 0; number < Number(count); number += 1) {
    const code = `${name}-${number}`;
    const bytes = Buffer.from(`
      series: { ${code}: { frequency: yearly } }
      publications: [{ series: ${code}, published: 2025-01-01, values: { 2024: ${number} }, document: source }]`);
    await record(ledger, [{ name: code, bytes, readDocument: () => Buffer.alloc(50_000, code) }], { actor: name });
    writeSync(1, `${code}\n`);
  }
  await ledger.close();
}

write();
