import.foreign: 'This looks like {name}, which Vimana cannot import. If it is not, choose its format under Format, or with --format.'
import.foreign.ideavim: a configuration of IdeaVim
import.foreign.vrapper: a configuration of Vrapper
import.foreign.uzbl: a configuration of uzbl
import.foreign.luakit: a configuration of luakit
import.foreign.dwb: a configuration of dwb
import.foreign.nyxt: a configuration of Nyxt
import.foreign.vim: a configuration of Vim or Neovim
import.foreign.shell: a shell script
import.foreign.keys: the key bindings of a terminal or a window manager
import.foreign.prose: ordinary text
import.foreign.vscode: a configuration of VS Code
import.foreign.json: another program's JSON
import.ownRc: This is a vimanarc, which needs no translation. Paste it into the rc editor on the options page.
import.otherFormat: This is a file of {title}. Choose that format, or let Vimana detect it.
import.noSuchFormat: 'There is no format "{name}". The formats are: {ids}.'
import.deepJson: The JSON is nested too deeply in line {line}.
import.notJson: This file has no JSON object, which is how this program saves its settings.
import.afterJson: The JSON ends in line {line}, but more follows it. Look for a brace too many, or remove what follows.
import.unwrittenDefaults: The defaults that the file leaves out
import.defaultsOf: The defaults of {title}

import.reason.aliased: The file makes this key act as another, so this mapping never runs.
import.reason.aliasChain: Its target is itself made to act as another key, and Vimana would apply both changes. Map the key to its command instead.
import.reason.badScript: This JavaScript has a syntax error.
import.reason.commandOptions: 'Vimana has no counterpart of this command with {options}.'
import.reason.deadKeys: 'The right side, "{name}", is neither an action nor the keys of one mapping that Vimana has.'
import.reason.ignored: This has no effect in the other program either.
import.reason.inlined: Its value is written into the imported lines that use it.
import.reason.keyProgram: Only keys, or names of commands with + between them, can be translated. Conditions and options cannot.
import.reason.ownPage: This address is one of the other program's own.
import.reason.platform: This applies only on some systems or in some browsers, and an rc has no such conditions.
import.reason.searchTemplate: Vimana can put all the terms (%s) or single words ($0 to $9) in an address, but cannot change them in this way.
import.reason.shortcut: To give one of the browser's shortcuts a command, see :help :shortcut.
import.reason.siteBlock: Vimana cannot limit this to a site.
import.reason.siteStart: The line that opens this block cannot be read, so its sites are unknown.
import.reason.numeric: This matters only with numerichints. To choose hints by their text, see :help hintmode.

import.note.allWindows: The session has the tabs of all windows.
import.note.anyKey: This maps only the key *. In cVim it stands for every key that has no mapping.
import.note.blankSearch: 'Without search terms, the keyword opens the search address with no terms in it. {setting} is left out.'
import.note.commandOptions: 'These options are left out: {options}.'
import.note.companionEditor: This needs the companion, and uses the program in 'editor'.
import.note.escapeEnds: This starts pass-through mode, which Escape also ends.
import.note.everySite: This switches the setting for every site. For one site, see :help :site.
import.note.firstAddress: A quickmark has one address, so only the first is imported.
import.note.hidesCommand: 'This takes the place of the built-in command :{name}.'
import.note.homepage: This opens the page in 'homepage', not the browser's home page.
import.note.inFront: The page opens in a new tab, which comes to the front.
import.note.lastWord: The last word that the address uses also takes any words typed after it.
import.note.linkFormat: Each tab is copied as a Markdown link.
import.note.linkPattern: The pattern may match anywhere in a link's text. Put ^ and $ around it to match all of the text.
import.note.notPinned: The new tab is not pinned.
import.note.oneStep: This scrolls by 'scrollstep', not by one pixel.
import.note.pageAddress: This copies the page's address, also from inside a frame.
import.note.recentWindow: The tab goes to the other window that you used last.
import.note.sameTab: The page is loaded again in the same tab, which keeps its history.
import.note.selectionOnly: This acts only on selected text.
import.note.tabOrder: Every new tab opens directly to the right of the current one.
import.note.thisTab: This unloads the current tab, not the one beside it.
import.note.thisTabToo: This reloads the tabs of the current window, the current tab included.
import.note.topFrame: This goes to the main frame, not one level up.
import.note.typedHints: Typing letters also narrows the hints by their text.
import.note.typedKeys: The keys are run as Vimana's. Check those that choose a hint or work in visual mode.
import.note.typedSequence: In a text field, the first key is typed only when the sequence turns out to be something else.
import.note.untranslatedKeys: 'The mapping of {keys} was not translated, so this one does nothing until you map that.'
import.note.shortcutKey: Choose the key for this shortcut on the page that :dialog shortcuts opens.
import.note.takesKey: This waits for one more key, which is the name of the mark. In cVim, that needs a * after the keys.
