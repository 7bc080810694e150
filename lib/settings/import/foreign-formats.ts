/** A kind of file that resembles a peer's, but cannot be imported. Its name is the text `import.foreign.<id>`. */
interface ForeignFormat {
  id: string;
  fileName?: RegExp;
  /** Matches lines that no peer's file would have. */
  line: RegExp;
}

const EDITOR_OPTIONS =
  'number|nu|r(elative)?nu(mber)?|(soft)?tabstop|ts|sts|shiftwidth|sw|expandtab|et|(auto|smart|c)indent|ai|compatible|' +
  'backspace|(file)?encoding|clipboard|scrolloff|so|ruler|laststatus|cursorline|swapfile|backup|undofile|wildmenu|wrap|' +
  'background|termguicolors|hidden|showmatch|textwidth|foldmethod|listchars|colorcolumn|signcolumn|statusline';

/** Where several match, the first is named. IdeaVim's and Vrapper's files also have a vimrc's lines. */
export const FOREIGN_FORMATS: ForeignFormat[] = [
  {
    id: 'vimana',
    fileName: /vimanarc$/i,
    line: /^(preset (vi|docv|none)\w*$|site \S+ (set|n\w*map) |searchengine \S+ \S)/,
  },
  { id: 'ideavim', fileName: /ideavimrc$/i, line: /<Action>\(|:action [A-Z$]|^sethandler |^set (no)?idea\w+/ },
  { id: 'vrapper', fileName: /vrapperrc$/i, line: /^eclipse(ui)?(action|command)!? |^set (no)?contentassistmode/ },
  {
    id: 'uzbl',
    fileName: /uzbl/i,
    line: /^@([cei]?bind|on_event|mode_config|modmap) |^set \w+ += .*\b(event|request) [A-Z]|\buzbl\b.*[=@/]|[=@/].*\buzbl\b/,
  },
  {
    id: 'luakit',
    fileName: /luakit|^(rc|userconf)\.lua$/i,
    line: /\bluakit\.\w|\badd_binds\(|require\s*\(?["'](lousy|webview|modes|settings|adblock)\b/,
  },
  {
    id: 'dwb',
    fileName: /^dwb/i,
    line: /^(hint-(letter-seq|style|active-color|normal-color)|startpage|tabbar-visible|cookies-store-policy)=|^(hint_mode\w*|focus_(next|prev)|open_url|quickmark_nv)=/,
  },
  {
    id: 'nyxt',
    fileName: /nyxt/i,
    line: /^\((define-(configuration|command|mode)\b|in-package .*nyxt)|\bnyxt[/:][\w:-]/,
  },
  {
    id: 'vim',
    fileName: /^[._]?[gn]?(vim|ex)rc(\.\w+)?$|^init\.(vim|lua)$/i,
    line: new RegExp(
      `^(se(t|tlocal)? (no)?(${EDITOR_OPTIONS})(\\s|[-+^]?=|$)|syntax (on|enable)|filetype |(Plug|Plugin|Bundle|NeoBundle) ['"]|` +
        'call \\w+#|augroup |au(tocmd)?!? (\\w+ )?(FileType|Buf|Vim)|endfunction|[xo](nore)?map |(local \\w+ = )?vim\\.(opt|keymap|g|o|cmd|api)\\b)',
    ),
  },
  {
    id: 'shell',
    fileName: /\.(sh|bash|zsh|fish)$|^\.?(ba|z)shrc$|^\.?(bash_|z)?profile$/i,
    line: /^(#!\s*\/\S*(\/| |env )(ba|z|da|k|fi)?sh\b|alias [\w.-]+=|if \[\[? |fi$|esac$|done$|set -[euxo]|shopt |setopt |bindkey |sudo |export PATH=)/,
  },
  {
    id: 'keys',
    line: /^(bind(sym|code|-key) |bind ".*\{|bind[a-z]* ?= |bind (-[a-zA-Z] |['"]\S*\\|\S+ (send-|split-window|select-pane|resize-pane|source-file))|set(w|-option)? -[gs]|set \$\w)/,
  },
  // A sentence: six or more words, with nothing between them but spaces and punctuation.
  { id: 'prose', line: /^([-*>] |\d+\. )?\p{Lu}\p{Ll}*([,.:;]? [\p{L}'’`-]+){5}/u },
];
