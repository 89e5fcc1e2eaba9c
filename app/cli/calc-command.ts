import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import type { AnyCalculator } from '../../src/calculators/calculator.js';
import { CALCULATOR_LOADERS, loadCalculators } from '../../src/calculators/loaders.js';
import type { Calculated } from '../../src/model/calculated.js';
import { decodeText } from '../../src/model/decode-text.js';
import { parseInputDocument } from '../../src/model/input-document.js';
import { InputError } from '../../src/model/input-error.js';
import { validateInput } from '../../src/model/input-validation.js';
import { nearestWord } from '../../src/model/nearest-word.js';
import { withCure } from '../../src/model/notes.js';
import { decodeInput } from '../../src/model/text-encoding.js';
import { readBytes } from '../files.js';
import { alignColumns, describeCalculation } from './calc-text.js';
import { printJson, requireFinite } from './print-json.js';

interface CalcFlags {
  readonly list?: boolean;
  readonly example?: boolean;
  readonly schema?: boolean;
  readonly json?: boolean;
  readonly out?: string;
}

export async function calcCommand(
  name: string | undefined,
  input: string | undefined,
  flags: CalcFlags,
): Promise<void> {
  // Compiling a schema repays only a process that checks many inputs with it.
  z.config({ jitless: true });
  if (flags.list) return printList(flags);
  const calculator = await findCalculator(name);
  if (flags.example) return printJson(calculator.example);
  if (flags.schema) return printJson(z.toJSONSchema(calculator.schema, { io: 'input' }));
  if (input === undefined) {
    throw new InputError(`calc ${name} needs an input file. "loadpath calc ${name} --example" prints one.`);
  }
  return calculate(calculator, input, flags);
}

async function printList({ json }: CalcFlags): Promise<void> {
  const calculators = await loadCalculators();
  if (json) printJson(calculators.map(({ name, summary }) => ({ name, summary })));
  else console.log(alignColumns(calculators.map(({ name, summary }) => [name, summary])).join('\n'));
}

function findCalculator(name: string | undefined): Promise<AnyCalculator> {
  if (name === undefined)
    throw new InputError('calc needs the name of a calculator. "loadpath calc --list" names them.');
  const names = Object.keys(CALCULATOR_LOADERS);
  if (names.includes(name.toLowerCase())) return CALCULATOR_LOADERS[name.toLowerCase()]();
  const meant = nearestWord(name, names);
  const cure = meant ? `Did you mean "${meant}"?` : '"loadpath calc --list" names them.';
  throw new InputError(`There is no calculator "${name}". ${cure}`);
}

async function writeFiles(files: NonNullable<Calculated['files']>, folder: string, calculator: string): Promise<void> {
  if (files.length === 0) throw new InputError(`calc ${calculator} makes no files, so it takes no --out.`);
  const { writeTogether } = await import('../output-folder.js');
  writeTogether(folder, new Map(files.map(({ name, text }) => [name, text])));
}

async function calculate(calculator: AnyCalculator, path: string, { json, out }: CalcFlags): Promise<void> {
  const inputName = path === '-' ? 'standard input' : path;
  const bytes = path === '-' ? await buffer(process.stdin) : await readBytes(path, 'input');
  const { fileInput } = calculator;
  const isWhole = fileInput && path.toLowerCase().endsWith(fileInput.extension);
  const text = isWhole ? JSON.stringify({ [fileInput.field]: decodeText(bytes) }) : decodeInput(bytes);
  const document = parseInputDocument(text, inputName);
  const { files = [], ...result } = await calculator.run(validateInput(calculator.schema, document));
  requireFinite(result, inputName);
  for (const doubt of document.doubts?.() ?? []) console.error(`loadpath: warning: ${withCure(doubt)}`);
  if (out !== undefined) await writeFiles(files, out, calculator.name);
  if (json) printJson(result);
  else console.log(describeCalculation(result));
}
