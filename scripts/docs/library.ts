// The library's exports, as their source declares them.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { FunctionDeclaration, SourceFile, Statement } from 'typescript';
import { code, fenced, table } from './markdown.js';

// Importing it would first scan all of its 9 MB for named exports.
const ts: typeof import('typescript') = createRequire(import.meta.url)('typescript');

/** These have a page of their own. */
const ELSEWHERE: Readonly<Record<string, string>> = {
  Results: 'results.md#resultsjson',
  ElementResult: 'results.md#an-element',
  Check: 'results.md#a-check',
  Sizing: 'results.md#sizingjson',
  SettingsInput: 'settings.md',
  InputError: '#errors',
};

const parse = (path: string): SourceFile =>
  ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);

const nameOf = (statement: Statement): string | undefined => (statement as FunctionDeclaration).name?.text;

/** Each exported name with its declarations, of which an overloaded function has several. */
export function exportsOf(path: string): Map<string, Statement[]> {
  const { statements } = parse(path);
  const declaredIn = (file: readonly Statement[], name: string): Statement[] =>
    file.filter((statement) => nameOf(statement) === name);
  const importOf = (name: string) =>
    statements
      .filter(ts.isImportDeclaration)
      .find(({ importClause }) => importClause?.getText().split(/\W+/).includes(name));
  return new Map(
    statements.flatMap((statement): [string, Statement[]][] => {
      const name = nameOf(statement);
      if (name && statement.getText().startsWith('export')) return [[name, declaredIn(statements, name)]];
      if (!ts.isExportDeclaration(statement) || !statement.exportClause) return [];
      if (!ts.isNamedExports(statement.exportClause)) return [];
      return statement.exportClause.elements.map(({ name: { text } }) => {
        const from = (statement.moduleSpecifier ?? importOf(text)?.moduleSpecifier)?.getText().slice(1, -1) ?? '';
        return [text, declaredIn(parse(join(dirname(path), from.replace(/js$/, 'ts'))).statements, text)];
      });
    }),
  );
}

/** With its comment, and without a function's body. */
function declared(statement: Statement): string {
  const { text } = statement.getSourceFile();
  const body = ts.isFunctionDeclaration(statement) ? statement.body : undefined;
  const source = text.slice(statement.getStart(undefined, true), body?.getStart() ?? statement.end).trimEnd();
  return `${source.replace(/^export (async )?/m, '').replaceAll('readonly ', '')}${body ? ';' : ''}`;
}

export function libraryReference(entry: string): string {
  const exported = [...exportsOf(entry)];
  // Of an overloaded function, the last declaration is its implementation.
  const own = exported.flatMap(([name, all]) => (name in ELSEWHERE ? [] : all.slice(0, all.length > 1 ? -1 : 1)));
  const block = (statements: readonly Statement[]): string => fenced('ts', statements.map(declared).join('\n\n'));
  const others = exported.filter(([name]) => name in ELSEWHERE);
  return [
    '### Functions',
    block(own.filter(ts.isFunctionDeclaration)),
    '### Types',
    'Every field is read-only.',
    block(own.filter((statement) => !ts.isFunctionDeclaration(statement))),
    table(
      ['Also exported'],
      others.map(([name]) => [`[${code(name)}](${ELSEWHERE[name]})`]),
    ),
  ].join('\n\n');
}
