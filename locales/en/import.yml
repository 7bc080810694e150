import.heading: Imported from {title}
import.defaults: The keys that {title} starts out with, where the preset has others
import.mark.kept: 'Not translated: {remark}'
import.mark.differs: 'Note: {remark}'
import.mark.code: 'Switched off: {remark}'
import.empty: The file is empty.
import.notText: This is not a text file.
import.notIn: The file is not in {encoding}. Choose another encoding.
import.unknownFormat: This does not look like a configuration of Vimium, Vimperator, Pentadactyl, Vieb, vimb, Tridactyl or DOCV.
import.badJson: 'This backup is damaged or cut short: {cause}'
import.ownBackup: This is a backup of Vimana. Restore it under Backup.

import.reason.api: The browser offers extensions no way to do this.
import.reason.browser: The browser does this itself, or has a setting for it.
import.reason.unbuilt: This is not built.
import.reason.filters: Adblock filter lists are not built. :blocklist takes a hosts file.
import.reason.interface: This is about the window's own interface, which an extension cannot change.
import.reason.preference: An extension cannot change the browser's preferences.
import.reason.needless: It has no effect that is needed here.
import.reason.file: It reads another file, which was not imported.
import.reason.peerjs: Its JavaScript is written for the other program's insides. See :help scripting.
import.reason.plugin: It is for the other program's plugins, which do not run here.
import.reason.css: It is a style for the other program's own parts. See :help :highlight.
import.reason.conditional: It depends on a condition in JavaScript.
import.reason.finished: The file ends at :finish.
import.reason.group: There are no groups. The mappings that follow are limited to the group's sites, if it has any.
import.reason.except: Passing all keys but a few is not built. See :help passkeys.
import.reason.pipe: Commands cannot pass their results on.
import.reason.layout: Letters of non-Latin layouts act as the US key in their place anyway. For others, see :help langmap.
import.reason.mode: Vimana has no such mode.
import.reason.key: Vimana has no key or action {key}.
import.reason.notMapped: That key has no mapping to remove.
import.reason.engine: 'The file does not define the search keyword "{name}". See :help :searchengine.'
import.reason.form: This form of it has no translation.
import.reason.unknown: It is unknown.
import.reason.unknownCommand: '"{name}" is a command that the importer does not know, or one of your own that was not translated.'
import.reason.unknownOption: '"{name}" is an option that the importer does not know.'

import.note.code: It runs JavaScript or a program. Read it, and remove the quote before it to switch it on.
import.note.colonStays: The key ":" stays, so that you can reach the command line.
import.note.colours: Only the colours carry over, not sizes, borders or fonts.
import.note.labelsOnly: Only the rules for hint labels carry over.
import.note.completion: Its arguments are not completed.
import.note.css: The style now applies to Vimana's own part, and may look different.
import.note.darkens: This darkens light pages, instead of asking them for their dark style.
import.note.emptyLine: The line starts empty. :editurl starts with the page's address.
import.note.files: Local files are not completed.
import.note.firstOnly: Only the first one is used.
import.note.fixedCount: A count that you type is not multiplied by this one.
import.note.foreground: The copy comes to the front.
import.note.fullZoom: The whole page is zoomed, not only its text.
import.note.idleKey: Vimana has no command on {key}, so that key goes to the page.
import.note.later: This runs a little later, once the document is read.
import.note.off: Vimana is off on these pages, with no key that switches it back on.
import.note.oneRule: Where several such rules match a page, only the longest counts.
import.note.oneTab: This closes one matching tab, not all.
import.note.onlyF: This changes only F. Other keys have their own choice of :hint tab or :hint background.
import.note.ownHistory: This limits command lines and searches, not the visited pages.
import.note.position: Each tab is moved there in turn.
import.note.sequences: A sequence is sent to the page as events from a script, which a few sites ignore.
import.note.noTabSearch: The words are opened or searched for. To split off a tab that is open, give a range, as in :/words/split.
import.note.printDialog: The print dialog always shows.
import.note.chromiumOnly: This works in Chromium only. Firefox offers extensions no way to do it.
import.note.firefoxOnly: This works in Firefox only. Chromium has no containers.
import.note.nextStart: The data is deleted when the browser next starts, not as it quits.
import.note.resourceUrl: The pattern is matched against the resource's address, not also the page's. For that, see :help :block.
import.note.somePermissions: Only the camera, the microphone, the location and notifications carry over.
import.note.sharedMode: Vimana has one mode for this and a related one, so the mapping holds in both.
import.note.steps: The distance is rounded to steps of 'scrollstep'.
import.note.tabOnly: This closes the tab, and the browser only with the last one.
import.note.thisWindow: This acts on the tabs of this window.
import.note.variables: The page's address is in $VIMANA_URL here, and its title in $VIMANA_TITLE.

import.title: Import
import.intro: Bring your set-up from Vimium, Vimium C, Vimperator, Pentadactyl, Vieb, vimb, Tridactyl or DOCV. You see the result before anything changes.
import.choose: 'Choose a file:'
import.paste: "Or paste its text, such as Vimium's custom key mappings:"
import.format: Format
import.encoding: Encoding
import.detect: Detect
import.assumed: The file is not Unicode, and was read as {encoding}. If letters look wrong, choose another encoding.
import.summary: '{title}: {translated} translated, {differs} with a note, {code} switched off, {kept} kept as comments.'
import.attention: What to look at
import.line: Line
import.source: Original
import.remark: What became of it
import.result: The resulting rc
import.append: Add to my rc
import.replace: Replace my rc
import.applied: Imported. The rc as it was is under Versions.
import.actions: 'Lines that act, such as those that set quickmarks, run on :reloadconfig and when the browser starts.'
import.problems: 'Imported, but line {line} of the rc has an error: {message}'

import.table.title: Coming from {title}
import.table.intro: '[The importer](import.md) selects `:preset {preset}` and translates by these tables. Words in braces stand for arguments.'
import.table.base: All else is as for [{title}]({file}).
import.table.commands: Commands
import.table.options: Options
import.table.actions: Actions
import.table.same: The same name.
import.table.code: (arrives switched off)
