import { additions } from '@/lib/config/additions';
import type { AnyOption } from '@/lib/config/option';
import type { Command } from './command';

const commands: Command[] = [];
const options: AnyOption[] = [];
const commandsBySpelling = new Map<string, Command>();
const folders = new Map<unknown, string>();
const optionsByName = new Map<string, AnyOption>();

/** The exports of some modules that are declarations of one kind, whether they stand alone or in arrays. */
export function declared<T extends { kind: string }>(modules: Record<string, unknown>, kind: T['kind']): T[] {
  const values = Object.values(modules).flatMap((module) => Object.values(module as object).flat() as unknown[]);
  return [...new Set(values)].filter((value): value is T => (value as T | undefined)?.kind === kind);
}

function claim<T extends { name: string }>(names: Map<string, T>, name: string, owner: T): void {
  const rival = names.get(name);
  if (rival && rival !== owner) throw new Error(`"${name}" names both ${rival.name} and ${owner.name}.`);
  names.set(name, owner);
}

/** Only declared abbreviations work, so that a new command never takes one away. */
export function abbreviationsOf(spelling: string): string[] {
  const [head = '', tail = ''] = spelling.split(/[[\]]/);
  return Array.from({ length: tail.length + 1 }, (_, length) => head + tail.slice(0, length));
}

export function register(modules: Record<string, unknown>): void {
  for (const [file, module] of Object.entries(modules)) {
    for (const value of Object.values(module as object).flat()) folders.set(value, file.split('/').at(-2) ?? '');
  }
  for (const command of declared<Command>(modules, 'command')) {
    commands.push(command);
    for (const name of command.spellings.flatMap(abbreviationsOf)) claim(commandsBySpelling, name, command);
  }
  for (const option of declared<AnyOption>(modules, 'option')) {
    options.push(option);
    for (const name of [option.name, option.short ?? option.name]) claim(optionsByName, name, option);
  }
  for (const list of [commands, options]) list.sort((a, b) => (a.name < b.name ? -1 : 1));
}

const addedCommands = (): Command[] => additions().flatMap((addition) => addition.commands ?? []);
const addedOptions = (): AnyOption[] => additions().flatMap((addition) => addition.options ?? []);

/** Whether Vimana itself has a command or an option of this full name. */
export const isOwnName = (kind: 'command' | 'option', name: string): boolean =>
  (kind === 'command' ? commands : options).some((own) => own.name === name);

export const builtinCommands = (): readonly Command[] => [...commands, ...addedCommands()];
export const findBuiltin = (name: string): Command | undefined =>
  addedCommands().find((added) => added.name === name) ?? commandsBySpelling.get(name);
export const allOptions = (): readonly AnyOption[] => [...options, ...addedOptions()];
export const findOption = (name: string): AnyOption | undefined =>
  addedOptions().find((added) => added.name === name) ?? optionsByName.get(name);
/** The folder of `lib/` that declares a command or an option. */
export const folderOf = (declaration: Command | AnyOption): string | undefined => folders.get(declaration);
