import { quoteWord } from '@/lib/core/ex/reader';
import type { PeerCommandHandler } from '../../peer';
import { joinCommands } from '../../rules';
import { type ImportSession, refuseTranslation } from '../../session';
import { contextOf, takeFlags, translateCommandLine, VARIABLE } from './command-line';
import { readSpawnArguments } from './commands';

const ACTIONS = new Map(
  Object.entries({
    normal: '',
    current: 'open',
    'tab-fg': 'tab',
    'tab-bg': 'background',
    window: 'window',
    hover: 'hover',
    'right-click': 'menu',
    yank: 'yank',
    'yank-primary': 'yank',
    download: 'download',
    delete: 'hide',
  }),
);
const SELECTORS = new Map(
  Object.entries({
    all: '',
    links: 'a[href],area[href]',
    images: 'img',
    media: 'audio,img,video',
    inputs: 'input,textarea,[contenteditable]',
  }),
);
const IMAGE_ACTIONS = new Map(Object.entries({ download: 'saveimage', open: 'image', tab: 'tabimage' }));
/** Our actions that do not need a link. The others label only links by themselves. */
const ACTS_ON_ELEMENT = /^(|hover|menu|hide)$/;

/** Translates the targets that pass the link's address on. */
function translateTargetCommand(target: string, rest: string, session: ImportSession): string {
  if (target === 'userscript') refuseTranslation('userscript');
  const words = target === 'spawn' ? readSpawnArguments(rest, session) : [];
  const other = rest.replaceAll('{hint-url}', '').match(VARIABLE)?.[0];
  if (other) refuseTranslation('placeholder', { name: other });
  if (!rest.includes('{hint-url}')) refuseTranslation('form');
  if (target === 'spawn')
    return `program ${words.map((word) => quoteWord(word.replaceAll('{hint-url}', '<url>'))).join(' ')}`;
  if (target !== 'run' && target !== 'fill') refuseTranslation('form');
  const context = contextOf(session);
  context.isInHint = true;
  try {
    const line = joinCommands(translateCommandLine(rest, session), session);
    return `${target === 'run' ? 'run' : 'cmdline'} ${line.includes('<url>') ? line : refuseTranslation('form')}`;
  } finally {
    context.isInHint = false;
  }
}

/** Translates `hint [flags] [group] [target] [arguments]`. */
export const translateHint: PeerCommandHandler = (given, session) => {
  const start = takeFlags(given.replace(/ (-m|--mode)[ =]\w+/, ''));
  if (/ (-m|--mode)[ =]/.test(given)) session.addNote('hintMode');
  const [, group = 'all', afterGroup = ''] = /^(\S+)(.*)$/s.exec(start.rest) ?? [];
  const middle = takeFlags(afterGroup);
  const [, written = 'normal', rest = ''] = /^(\S+)\s*(.*)$/s.exec(middle.rest) ?? [];
  const tabTarget = contextOf(session).opensInBackground ? 'tab-bg' : 'tab-fg';
  const plainAction = ACTIONS.get(written === 'tab' ? tabTarget : written);
  const flags = start.flags + middle.flags + (plainAction === undefined ? '' : takeFlags(rest).flags);
  if (flags.includes('f'))
    return group === 'inputs' && plainAction === '' ? ['1focusinput'] : refuseTranslation('form');
  if (written === 'yank-primary') session.addNote('primary');

  const action = plainAction ?? translateTargetCommand(written, rest, session);
  const selector = SELECTORS.get(group) ?? refuseTranslation('form');
  const command = flags.includes('r') ? 'hint!' : 'hint';
  if (ACTS_ON_ELEMENT.test(action))
    return [[command, selector && `-selector=${selector}`, action].filter(Boolean).join(' ')];
  if (group === 'all' || group === 'links') return [`${command} ${action}`];
  const imageAction = group === 'images' ? IMAGE_ACTIONS.get(written === 'tab' ? 'tab' : action) : undefined;
  if (imageAction !== 'saveimage') session.addNote('imageItself');
  return [`${command} ${imageAction ?? refuseTranslation('form')}`];
};
