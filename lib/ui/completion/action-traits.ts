/** What an empty line offers, in this order. These also rank above other actions that match as well. */
export const EVERYDAY_LINES = [
  'open',
  'buffer',
  'hint',
  'find',
  'tabnew',
  'tabclose',
  'undo',
  'back',
  'reload',
  'yank',
  'bmark',
  'bopen',
  'history',
  'set darkmode!',
  'reader',
  'screenshot',
  'listkeys',
  'options',
  'help',
];

/** Actions that no declaration implies, and that are offered even if no key is mapped to them. */
export const EXTRA_LINES = [
  'buffer #',
  'tabmove -1',
  'tabmove +1',
  'tabmove 1',
  'tabmove $',
  'tabdo reload',
  'tab put',
  'tab home',
  'tab editurl',
  'tab bopen',
  'hint! background',
  'media volume +10',
  'media volume -10',
  'media speed +0.25',
  'media speed -0.25',
  'media speed 1',
  'media seek +10',
  'media seek -10',
];

/** Lines that are valid Ex, but do what their titles say only with more text. */
export const INCOMPLETE_LINES = new Set([
  'open',
  'tabopen',
  'edit',
  'grep',
  'bopen',
  'tab bopen',
  'buffer',
  'tabmove',
  'zoom',
  'resize',
  'hint cmdline',
  'hint run',
  'hint program',
  'media',
  'media volume',
  'media speed',
  'media seek',
  'record',
  'set',
  'setlocal',
  'setglobal',
  'site',
  'preset',
  'colorscheme',
  'highlight',
  'style',
  'delstyle',
  'block',
  'allow',
  'blocklist',
  'redirect',
  'delmarks',
  'delqmarks',
  'delmacros',
  'abbreviate',
  'command',
  'autocmd',
  'userscript',
  'echo',
  'echoerr',
  'execute',
  'cd',
  '!',
]);

/** `:map` and its family list the mappings when they get no keys. */
export const isMapCommand = (name: string): boolean => /^[a-z]?(nore)?map$/.test(name);

/** Commands whose arguments are the keys of one mode. Only the commands themselves are offered. */
export const isModeCommand = (name: string): boolean => /^([chit]edit|caret(move|find|select)|pointer\w+)$/.test(name);

const DESTRUCTIVE_LINES = [
  // Tabs and windows
  /^(tabclose|tabonly|tabdedupe|[lr]close|winclose|winonly|enew|quit|quitall|wq|wqall|suspend|privatemode off|set noprivate)\b/,
  // Stored data
  /^(del\w+|sanitize|clearjumps|bmark!|downloads cancel|(downloads|messages|sync) clear|companion (pull|push))(\s|$)/,
  // The configuration. Without Vimana's keys, there is no command line in which to turn them on again.
  /^(\w*clear|\w?unmap|\w?unabbrev\w*|unlet|reloadconfig|preset|set noenabled)\b/,
];

/** Whether a line closes, deletes or replaces something. The palette asks before it takes such a line for other words. */
export const isDestructive = (line: string): boolean => DESTRUCTIVE_LINES.some((pattern) => pattern.test(line));
