import type { Argument, Command, Option } from 'commander';
import { buildProgram } from '../../app/cli/program.js';
import { capitalised } from '../../src/model/capitalised.js';
import { code, fenced, table } from './markdown.js';

export const commandList = (): string =>
  table(
    ['Command', 'Does'],
    buildProgram().commands.map((command) => [
      `[${code(`loadpath ${command.name()}`)}](#${command.name()})`,
      capitalised(command.description()),
    ]),
  );

const argumentRow = (argument: Argument): string[] => [code(argument.name()), capitalised(argument.description)];

function optionRow({ flags, description, mandatory, defaultValue, envVar }: Option): string[] {
  const sentences = [
    capitalised(description),
    mandatory && 'Required',
    defaultValue !== undefined && `By default ${code(String(defaultValue))}`,
    envVar && `Also read from ${code(envVar)}`,
  ];
  return [code(flags), sentences.filter(Boolean).join('. ')];
}

function subcommand(parent: Command, name: string): Command {
  const found = parent.commands.find((command) => command.name() === name);
  if (!found) throw new Error(`The manual names a command "${name}", and there is none.`);
  return found;
}

/** `path` is the words after `loadpath`. */
export function commandOptions(path: readonly string[]): string {
  const command = path.reduce(subcommand, buildProgram());
  const usage = command.options.length > 0 ? command.usage() : command.usage().replace('[options] ', '');
  const rows = [...command.registeredArguments.map(argumentRow), ...command.options.map(optionRow)];
  return [fenced('sh', `loadpath ${path.join(' ')} ${usage}`), table(['Takes', 'Meaning'], rows)].join('\n\n');
}
