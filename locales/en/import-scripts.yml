import.badScript: 'Line {line} has a syntax error: {cause}'
import.badAutoconfig: 'This is not an autoconfig.yml of qutebrowser: it has no section "settings".'
import.tooComplex: The loops and constants up to line {line} produce too much to import.
import.tooDeep: The file is nested too deeply to import.
import.reason.afterExit: A statement above may end the script before this line, so it is not certain to run.
import.reason.autoconfig: This loads autoconfig.yml. Import that file separately.
import.reason.block: What this block does depends on a condition or a value that only running the file would tell. Nothing in it is imported.
import.reason.computed: Only running the file would tell what this does, and the importer runs nothing.
import.reason.data: This is stored data, not a setting that Vimana has.
import.reason.function: This defines a function. The statements in it are not imported.
import.reason.internalPage: This is about the other program's own pages.
import.reason.noEffect: This has no effect in the other program either.
import.reason.nothingToCopy: At this line, {key} has no meaning that could be copied.
import.reason.prefixMapped: Surfingkeys ignores this mapping, because {key} is mapped already.
import.reason.replaced: A later line replaces the whole dictionary that this is in.
import.reason.userscript: This runs a userscript, which talks to qutebrowser in a way that Vimana does not support.
import.reason.placeholder: Vimana cannot fill in {name} here.
import.note.clipboardOnly: This opens the text on the clipboard, even if some text is selected.
import.note.nextInFront: The option 'tabclosefocus' chooses which tab comes to the front.
import.note.countsFromOne: Lines and columns are counted from 1.
import.note.escapeLeaves: Escape also leaves this mode.
import.note.roundedPages: The distance is rounded to whole or half pages.
import.note.hintMode: The option 'hintmode' chooses the kind of labels.
import.note.hintsOnly: This applies only to links that you open with hints.
import.note.homeOnly: Only :home uses this, and opens only the first page. The browser chooses what opens when it starts.
import.note.imageItself: This opens the image itself, not a link around it.
import.note.imitatedKeys: Vimana can only imitate the keys. Some pages and all of the browser's shortcuts ignore them.
import.note.inCommandLine: You edit the address in the command line, not in your editor.
import.note.keysAtThisLine: The keys that are fed are replaced by the commands that they have at this line of the file.
import.note.localMarks: A mark with a small letter works only on its own page. One with a capital works from any page.
import.note.nextKeyOnly: This passes the next key to the page, not all keys for a second.
import.note.ownEditor: This opens your own editor, which needs the companion.
import.note.ownKeysStay: Escape and Vimana's own keys for the command line, hints and selections stay.
import.note.ownNames: The options and commands that you type there have Vimana's names.
import.note.paragraphs: The caret moves to the end of the paragraph, or back to its start.
import.note.passesKeys: This passes all keys to the page until Escape. It does not switch Vimana off for the site.
import.note.primary: This uses the clipboard, not the primary selection.
import.note.quickmarks: This uses the browser's bookmarks. Your quickmarks from qutebrowser are not imported.
import.note.savesPicture: The picture is saved as a file, not shown.
import.note.selectionSearch: The keys that search for the selection need some selected text, and put it in register s. Their variants for this site only and with a capital are not mapped.
import.note.subdomains: The rule also applies to the subdomains of this host.
import.note.suggestions: The engine's suggestions are not imported.
import.note.tabHistory: This goes to the tab that you used before this one. Vimana does not go further through the tabs that you have used.
import.note.closedLast: This reopens what was closed last, whether it is a tab or a window.
import.note.uncertainKey: A block above that is not translated may give {key} another meaning.
import.note.wordEnds: This deletes one word, which may also end at punctuation.
import.note.anyScheme: The rule applies to both http and https.
import.note.anyFullscreen: This also leaves a full screen that you entered yourself.
import.note.defaultSession: This saves the session "default", not the one that you opened last.
import.note.localPage: The browser may refuse to open a local file for an extension.
import.note.noRestart: The restart is left out, because the setting takes effect without one.
import.note.takesAbbreviation: With this, :{name} is not short for :{builtin}.
import.note.takesCount: A count that you type before the key applies to its command.
