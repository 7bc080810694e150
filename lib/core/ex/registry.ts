import { additions } from '@/lib/core/config/additions';
import type { AnyOption } from '@/lib/core/config/option';
import type { Command } from './command';

type Maybe = { kind?: unknown } | undefined;

const commands: Command[] = [];
const options: AnyOption[] = [];
const commandsBySpelling = new Map<string, Command>();
const files = new Map<unknown, string>();
const optionsByName = new Map<string, AnyOption>();

/** Visits the exports of some modules, and the items of those that are arrays. The worker does so at each start. */
function forEachExport(modules: Record<string, unknown>, visit: (value: Maybe, file: string) => void): void {
  for (const [file, module] of Object.entries(modules)) {
    for (const value of Object.values(module as Record<string, Maybe | Maybe[]>)) {
      if (Array.isArray(value)) for (const item of value) visit(item, file);
      else visit(value, file);
    }
  }
}

/** The exports of some modules that are declarations of one kind, whether they stand alone or in arrays. */
export function declared<T extends { kind: string }>(modules: Record<string, unknown>, kind: T['kind']): T[] {
  const found = new Set<T>();
  forEachExport(modules, (value) => value?.kind === kind && found.add(value as T));
  return [...found];
}

function claim<T extends { name: string }>(names: Map<string, T>, name: string, owner: T): void {
  const rival = names.get(name);
  if (rival && rival !== owner) throw new Error(`"${name}" names both ${rival.name} and ${owner.name}.`);
  names.set(name, owner);
}

/** Only declared abbreviations work, so that a new command never takes one away. */
export function abbreviationsOf(spelling: string): string[] {
  const optional = spelling.indexOf('[');
  if (optional < 0) return [spelling];
  const whole = spelling.slice(0, optional) + spelling.slice(optional + 1, -1);
  const all: string[] = [];
  for (let length = optional; length <= whole.length; length++) all.push(whole.slice(0, length));
  return all;
}

function add(declaration: Command | AnyOption): void {
  if (declaration.kind === 'command') {
    commands.push(declaration);
    for (const spelling of declaration.spellings)
      for (const name of abbreviationsOf(spelling)) claim(commandsBySpelling, name, declaration);
  } else {
    options.push(declaration);
    claim(optionsByName, declaration.name, declaration);
    if (declaration.short) claim(optionsByName, declaration.short, declaration);
  }
}

export function register(modules: Record<string, unknown>): void {
  forEachExport(modules, (value, file) => {
    if (value?.kind !== 'command' && value?.kind !== 'option') return;
    if (!files.has(value)) add(value as Command | AnyOption);
    files.set(value, file);
  });
}

const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : 1);
const addedCommands = (): Command[] => additions().flatMap((addition) => addition.commands ?? []);
const addedOptions = (): AnyOption[] => additions().flatMap((addition) => addition.options ?? []);

/** Whether Vimana itself has a command or an option of this full name. */
export const isOwnName = (kind: 'command' | 'option', name: string): boolean =>
  (kind === 'command' ? commands : options).some((own) => own.name === name);

export const builtinCommands = (): readonly Command[] => [...commands.sort(byName), ...addedCommands()];
export const findBuiltin = (name: string): Command | undefined =>
  addedCommands().find((added) => added.name === name) ?? commandsBySpelling.get(name);
export const allOptions = (): readonly AnyOption[] => [...options.sort(byName), ...addedOptions()];
export const findOption = (name: string): AnyOption | undefined =>
  addedOptions().find((added) => added.name === name) ?? optionsByName.get(name);
/** The feature that declares a command or an option: the name of its folder within a group of `lib/`. */
export const folderOf = (declaration: Command | AnyOption): string | undefined => files.get(declaration)?.split('/')[2];
