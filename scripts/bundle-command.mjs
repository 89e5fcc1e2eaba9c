// Joins the compiled command into a few files, since finding and loading a thousand modules takes over a second.
// The library stays as it was compiled. The one entry is bundled in two ways, and launcher.cjs chooses:
// - the whole program as ES modules, a file or two for each command;
// - a script for help and one for the small calculators, whose bytecode V8 can keep. Node 20 keeps none for ES modules.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, posix, relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';

export const COMMAND = 'loadpath.cjs';
const ENTRIES = { main: 'app/cli/main.js', child: 'app/server/jobs/child.js' };
/** It starts the entry `child`, which lies beside it in the bundle too. */
const STARTS_CHILD = 'task-process.js';
/** The packages that every run loads, and those that a script cannot require. The rest stay where they are installed. */
const JOINED = [
  'zod',
  'yaml',
  'commander',
  'clipper2-ts',
  'delaunator',
  'robust-predicates',
  'earcut',
  'flatbush',
  'flatqueue',
];
/** Some of those packages require Node's modules. */
const REQUIRE = "import { createRequire as requireAt } from 'node:module'; const require = requireAt(import.meta.url);";
const OWN_PACKAGE = /createRequire\(import\.meta\.url\)\(\s*.loadpath\/package\.json.,?\s*\)/;
const { version, description } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const LOADERS = 'src/calculators/loaders.js';
const SMALL_BYTES = 60_000;
/** It uses the code that most calculators share. */
const REHEARSED = 'anchorage';

/** Each module still finds its workers and its data beside its own file. `here` is an expression for the bundle's URL. */
const asIfApart = (compiled, outdir, here) => ({
  name: 'as-if-apart',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === 'entry-point' || JOINED.includes(path) ? undefined : { path, external: true },
    );
    onLoad({ filter: /\.js$/ }, ({ path }) => {
      if (!path.startsWith(compiled + sep) || basename(path) === STARTS_CHILD) return undefined;
      const own = JSON.stringify(relative(outdir, path).replaceAll(sep, '/'));
      const contents = readFileSync(path, 'utf8')
        .replace(OWN_PACKAGE, () => JSON.stringify({ version, description }))
        .replaceAll('import.meta.url', `new URL(${own}, ${here}).href`)
        // Only so can esbuild leave out the unused half of zod.
        .replace(/import \{ z \} from (.zod.)/, 'import * as z from $1');
      return { contents };
    });
  },
});

function licencesOf(builds) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const packages = new Set(inputs.flatMap((path) => /.*node_modules\/[^/]+/.exec(path) ?? []));
  const notices = [...packages].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `## ${basename(folder)}\n\n${readFileSync(join(folder, file), 'utf8')}`;
  });
  return ['# Licences of the bundled packages\n', ...notices].join('\n');
}

/** The calculators that need little beyond what all of them share: their modules, by their names. */
async function smallCalculators(root) {
  const entryPoints = [LOADERS];
  const options = { entryPoints, absWorkingDir: root, bundle: true, packages: 'external', write: false };
  const { inputs } = (await build({ ...options, format: 'esm', metafile: true })).metafile;
  const reached = (path, found) => {
    if (found.has(path) || !inputs[path]) return found;
    found.add(path);
    for (const next of inputs[path].imports) if (next.kind !== 'dynamic-import') reached(next.path, found);
    return found;
  };
  const bytes = (paths) => [...paths].reduce((sum, path) => sum + inputs[path].bytes, 0);
  const shared = reached(LOADERS, new Set());
  const added = (path) => bytes(reached(posix.join(LOADERS, '..', path), new Set(shared))) - bytes(shared);
  const named = readFileSync(join(root, LOADERS), 'utf8').matchAll(/([\w-]+).?: async .*?import\(.(.*?).\)/gs);
  return new Map([...named].map(([, name, path]) => [name, path]).filter(([, path]) => added(path) < SMALL_BYTES));
}

/** Of the commands and calculators that are imported on demand, it leaves out all but these. */
const onlyImporting = (paths) => ({
  name: 'only-importing',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, kind, importer }) => {
      const isChosen = kind === 'dynamic-import' && ['program.js', basename(LOADERS)].includes(basename(importer));
      return isChosen && !paths.includes(path) ? { path, external: true } : undefined;
    });
  },
});

/** Makes the command and the folder `bundle` in `target`, from the JavaScript under `compiled`. */
export async function bundleCommand(compiled, target) {
  const [root, outdir] = [resolve(compiled), resolve(target, 'bundle')];
  const shared = { bundle: true, platform: 'node', metafile: true, legalComments: 'none' };
  const script = (name, imports) =>
    build({
      ...shared,
      entryPoints: [join(root, ENTRIES.main)],
      outfile: join(outdir, `${name}.cjs`),
      format: 'cjs',
      minifyWhitespace: true,
      lineLimit: 200,
      banner: { js: "(function (require, __filename) { 'use strict';" },
      footer: { js: '})' },
      plugins: [onlyImporting(imports), asIfApart(root, outdir, "require('node:url').pathToFileURL(__filename)")],
    });
  const small = await smallCalculators(root);
  const builds = await Promise.all([
    build({
      ...shared,
      entryPoints: Object.entries(ENTRIES).map(([out, path]) => ({ out, in: join(root, path) })),
      outdir,
      splitting: true,
      format: 'esm',
      banner: { js: REQUIRE },
      plugins: [asIfApart(root, outdir, 'import.meta.url')],
    }),
    script('help', []),
    script('calc', ['./calc-command.js', ...small.values()]),
  ]);
  writeFileSync(join(outdir, 'licences.md'), licencesOf(builds));
  const launcher = readFileSync(new URL('./launcher.cjs', import.meta.url), 'utf8');
  const named = launcher.replace('CALCULATORS = []', `CALCULATORS = ${JSON.stringify([...small.keys()])}`);
  writeFileSync(join(target, COMMAND), named);
  // Speckle Automate, among others, starts it by this name.
  writeFileSync(join(target, 'main.js'), `#!/usr/bin/env node\nimport './${COMMAND}';\n`);
  for (const name of [COMMAND, 'main.js']) chmodSync(join(target, name), 0o755);
}

/** Keeps the bytecode of the scripts in `target`, for this version of Node with no flags. */
export function keepBytecode(target) {
  const env = { ...process.env, NODE_OPTIONS: '', LOADPATH_KEEP_BYTECODE: '1' };
  const rehearse = (args, input) => execFileSync(process.execPath, [join(target, COMMAND), ...args], { env, input });
  rehearse(['--help']);
  rehearse(['calc', REHEARSED, '-'], rehearse(['calc', REHEARSED, '--example']));
}
