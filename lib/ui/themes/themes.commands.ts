import { optionValues } from '@/lib/core/config/config';
import { enumOption } from '@/lib/core/config/option';
import { type Arg, flag, oneOf, optional, parseChoice, restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import { t, textOf } from '@/lib/core/i18n/text';
import { createHighlight, GROUP_SELECTORS, type HighlightGroup, highlights, splitDeclarations } from './highlight';
import { SCHEME_NAMES, schemeCss } from './schemes';

export const scheme = enumOption({ name: 'colorscheme', default: 'default', values: SCHEME_NAMES, forPage: schemeCss });

const completeScheme = completer('colorscheme', () => ({
  items: SCHEME_NAMES.map((value) => ({ value, scheme: value, description: textOf(`option.colorscheme.${value}`) })),
}));

export const colorscheme = command({
  name: 'colo[rscheme]',
  args: { name: optional({ ...oneOf(SCHEME_NAMES), complete: completeScheme }) },
  configure({ config, args, scope, url }) {
    if (!args.name) return `colorscheme ${config.option(scheme, url)}`;
    return void config.put(optionValues, scheme.name, args.name, scope);
  },
});

const GROUP_NAMES = Object.keys(GROUP_SELECTORS) as HighlightGroup[];

/** As in Vim, a group's name may be written in any case. */
function parseGroupName(name: string): HighlightGroup {
  return GROUP_NAMES.find((group) => group.toLowerCase() === name.toLowerCase()) ?? parseChoice(name, GROUP_NAMES);
}

const group: Arg<HighlightGroup | 'clear'> = {
  read(reader) {
    const { text } = reader.word();
    return text === 'clear' ? text : parseGroupName(text);
  },
  values: [...GROUP_NAMES, 'clear'],
};

export const highlight = command({
  name: 'hi[ghlight]',
  args: { append: flag('-a'), group: optional(group), css: optional(restOfLine()) },
  configure({ config, args, scope, url, save }) {
    if (args.group === 'clear') {
      const cleared = args.css ? [parseGroupName(args.css)] : config.entries(highlights, scope).map(([name]) => name);
      for (const name of cleared) config.remove(highlights, name, scope);
    } else if (args.group && args.css) {
      const earlier = (args.append && config.get(highlights, args.group, scope)?.css) || '';
      const updated = createHighlight(args.group, [...splitDeclarations(earlier), ...splitDeclarations(args.css)]);
      config.put(highlights, args.group, updated, scope);
      save({ word: `${args.group} ${updated.css || ';'}` });
    } else {
      return {
        title: t('highlight.title'),
        columns: [t('column.name'), t('column.value'), t('column.description')],
        rows: (args.group ? [args.group] : GROUP_NAMES).map((name) => [
          name,
          config.lookUp(highlights, name, url)?.css ?? '',
          textOf(`command.highlight.${name}`),
        ]),
      };
    }
    return undefined;
  },
});
