import { additions } from '@/lib/core/config/additions';
import type { AnyOption } from '@/lib/core/config/option';
import type { Command } from './command';

type ModuleExport = { kind?: unknown } | undefined;

const commands: Command[] = [];
const options: AnyOption[] = [];
const commandsBySpelling = new Map<string, Command>();
const fileByDeclaration = new Map<unknown, string>();
const optionsByName = new Map<string, AnyOption>();

/** Visits each export of the modules, or each item if the export is an array. Runs at every start of the worker. */
function forEachExport(modules: Record<string, unknown>, visit: (value: ModuleExport, file: string) => void): void {
  for (const [file, module] of Object.entries(modules)) {
    for (const value of Object.values(module as Record<string, ModuleExport | ModuleExport[]>)) {
      if (Array.isArray(value)) for (const item of value) visit(item, file);
      else visit(value, file);
    }
  }
}

/** The declarations of one kind that the modules export, directly or in arrays. */
export function declarationsOfKind<T extends { kind: string }>(modules: Record<string, unknown>, kind: T['kind']): T[] {
  const found = new Set<T>();
  forEachExport(modules, (value) => {
    if (value?.kind === kind) found.add(value as T);
  });
  return [...found];
}

function registerName<T extends { name: string }>(names: Map<string, T>, name: string, owner: T): void {
  const existing = names.get(name);
  if (existing && existing !== owner) throw new Error(`"${name}" names both ${existing.name} and ${owner.name}.`);
  names.set(name, owner);
}

/**
 * Expands `tabn[ext]` to `tabn`, `tabne`, `tabnex` and `tabnext`. Only declared abbreviations work, so that a new
 * command never makes an existing abbreviation ambiguous.
 */
export function abbreviationsOf(spelling: string): string[] {
  const optional = spelling.indexOf('[');
  if (optional < 0) return [spelling];
  const whole = spelling.slice(0, optional) + spelling.slice(optional + 1, -1);
  const all: string[] = [];
  for (let length = optional; length <= whole.length; length++) all.push(whole.slice(0, length));
  return all;
}

function addDeclaration(declaration: Command | AnyOption): void {
  if (declaration.kind === 'command') {
    commands.push(declaration);
    for (const spelling of declaration.spellings)
      for (const name of abbreviationsOf(spelling)) registerName(commandsBySpelling, name, declaration);
  } else {
    options.push(declaration);
    registerName(optionsByName, declaration.name, declaration);
    if (declaration.short) registerName(optionsByName, declaration.short, declaration);
  }
}

export function register(modules: Record<string, unknown>): void {
  forEachExport(modules, (value, file) => {
    if (value?.kind !== 'command' && value?.kind !== 'option') return;
    if (!fileByDeclaration.has(value)) addDeclaration(value as Command | AnyOption);
    fileByDeclaration.set(value, file);
  });
}

const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : 1);
const addedCommands = (): Command[] => additions().flatMap((addition) => addition.commands ?? []);
const addedOptions = (): AnyOption[] => additions().flatMap((addition) => addition.options ?? []);

/** Whether Vimana itself has a command or an option of this full name. */
export const isBuiltinName = (kind: 'command' | 'option', name: string): boolean =>
  (kind === 'command' ? commands : options).some((own) => own.name === name);

export const builtinCommands = (): readonly Command[] => [...commands.sort(byName), ...addedCommands()];
export const findBuiltin = (name: string): Command | undefined =>
  addedCommands().find((added) => added.name === name) ?? commandsBySpelling.get(name);
export const allOptions = (): readonly AnyOption[] => [...options.sort(byName), ...addedOptions()];
export const findOption = (name: string): AnyOption | undefined =>
  addedOptions().find((added) => added.name === name) ?? optionsByName.get(name);
/** The feature that declares a command or an option: the name of its folder within a group of `lib/`. */
export const featureOf = (declaration: Command | AnyOption): string | undefined =>
  fileByDeclaration.get(declaration)?.split('/')[2];
