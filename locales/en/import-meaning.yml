import.translating: Translating…
import.resultTooLong: The translation is over 1 MB, which is the most that a vimanarc can hold. Remove lines that you do not need from the file, and import it again.
import.table.keys: Keys in the right side of a mapping
import.reason.hidesBuiltin: A command of this name would hide Vimana's own :{name}. Give it another name.
import.reason.coloursOnly: Only colours carry over, and this style has none. For the size and the font of hints, see 'hintsize' and 'hintfont'.
import.reason.hintModes: This option has a list of elements for each hint mode. In Vimana, give a mapping's :hint the flag -selector.
import.reason.homePath: A browser does not know what ~ stands for. Write the whole address, as in file:///home/me/start.html.
import.reason.variable: Vimana cannot fill in {name} in this command.
import.reason.misspeltKey: Surfingkeys does not know the key {key} either. It writes keys as in <Ctrl-y> and <Space>.
import.note.afterHint: The commands after :hint may run before you have chosen a target.
import.note.afterList: The keys after the command go to Vimana's list, which has other keys.
import.note.alreadyFree: Vimana has no mapping on these keys, so no line is needed.
import.note.alsoAddresses: Text that looks like an address is opened, not searched for.
import.note.browserMode: The key works only on pages where Vimana runs. For a key that works everywhere, see :help :shortcut.
import.note.builtIn: Vimana's own :{name} already does this, so no line is needed.
import.note.closeFocus: The option 'tabclosefocus' decides which tab comes to the front.
import.note.copyPlugin: The command is a plugin's. Its usual template is assumed.
import.note.cssVariables: Colours that come from the other program's CSS variables are left out.
import.note.extensionPage: This page belongs to another extension. It opens only while that is installed, and the browser may refuse it.
import.note.fieldsOnly: The editor opens for text fields only, not for the command line.
import.note.finalSpace: The space at the end of the line is left out.
import.note.foregroundTab: The option 'activate' decides whether the new tab comes to the front.
import.note.fromOne: Vimana numbers tabs from 1, not from 0.
import.note.halfPages: The distance is rounded to half pages.
import.note.hintLabels: This types a hint's label or text. Vimana may give that label to another element.
import.note.keywordOnly: This defines the search keyword, and adds no bookmark.
import.note.largest: The largest value of '{name}' is {value}, so that is used.
import.note.leftOut: 'Left out, because Vimana cannot use it: {items}.'
import.note.loadsAtOnce: The tab loads at once.
import.note.movedKey: Browsers keep {key} for themselves, so this mapping uses {standIn}.
import.note.movesOnly: This moves the caret. It does not extend a selection.
import.note.noDialog: The file is saved without asking where.
import.note.noKeyword: Vimana cannot read the browser's search keywords. If "{keyword}" is one, define it with :searchengine.
import.note.noVariable: Vimana has no {name}. A program gets $VIMANA_URL, $VIMANA_TITLE and $VIMANA_SELECTION.
import.note.numbered: Hints that you filter by text are labelled with numbers, whatever 'hintchars' is.
import.note.oneQuery: Each %s gets the whole query. To give each its own word, write $0, $1 and so on.
import.note.ownViewer: The source opens in the browser, not in your editor.
import.note.plainAddress: This copies the address of the page, not a short or canonical address that the page names.
import.note.reservedKey: Some browsers keep {key} for themselves. There the key does what the browser does with it, and this mapping never runs.
import.note.staysOnTab: If that tab is already in front, this does not go back to the tab that you used before.
import.note.tabKey: Tab completes from Vimana's lists, which may have other entries or another order.
import.note.tabOrWindow: This reopens what was closed last, whether that was a tab or a window.
import.note.tags: The words are looked for in the titles and addresses of bookmarks too, not only in their tags.
import.note.visibleOnly: Only elements that can be seen get a label.
