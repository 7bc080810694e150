import.heading: Imported from {title}
import.defaults: The defaults of {title} that differ from the preset's
import.mark.kept: 'Not translated: {remark}'
import.mark.differs: 'Note: {remark}'
import.mark.code: 'Switched off: {remark}'
import.empty: The file is empty.
import.notText: This is not a text file.
import.notIn: The file is not in {encoding}. Choose another encoding.
import.unknownFormat: 'This does not look like a configuration of any of these: {titles}. If it is one, choose its format.'
import.badJson: 'This backup is damaged or cut short: {cause}'
import.ownBackup: This is a backup of Vimana. Restore it on the options page, under Your data, Backup.

import.reason.api: The browser offers extensions no way to do this.
import.reason.browser: The browser does this itself, or has a setting for it.
import.reason.unbuilt: Vimana does not have this feature.
import.reason.filters: A store listing must have a single purpose, so Vimana leaves filter lists to an extension such as uBlock Origin Lite. :blocklist takes a hosts file.
import.reason.interface: An extension cannot change the browser's own interface.
import.reason.preference: An extension cannot change the browser's preferences.
import.reason.needless: Vimana does not need this.
import.reason.file: This reads another file, which was not imported.
import.reason.peerjs: This JavaScript uses the other program's own API, which Vimana does not have. See :help scripting.
import.reason.plugin: This is for the other program's plugins, which Vimana cannot run.
import.reason.css: This styles the other program's own interface. To style Vimana's, see :help :highlight.
import.reason.conditional: This is part of an if block, whose JavaScript condition the importer cannot evaluate.
import.reason.finished: This comes after :finish, which ends the file.
import.reason.group: Vimana has no groups. If this group names sites, the mappings after it apply only to those sites.
import.reason.except: Vimana cannot pass all keys except a few to the page. To list the keys to pass, see :help passkeys.
import.reason.pipe: In Vimana, a command cannot pass its result to the next command.
import.reason.layout: On a non-Latin layout, each letter already acts as the key in the same position on a US keyboard. For other layouts, see :help langmap.
import.reason.mode: Vimana has no such mode.
import.reason.key: Vimana has no key or action {key}.
import.reason.notMapped: That key has no mapping to remove.
import.reason.engine: 'The file does not define the search keyword "{name}". See :help :searchengine.'
import.reason.form: This form of the command or option cannot be translated.
import.reason.unknown: The importer does not recognise this.
import.reason.unknownCommand: 'The importer does not know the command "{name}". It may be one of your own commands that was not translated.'
import.reason.unknownOption: 'The importer does not know the option "{name}".'

import.note.code: This runs JavaScript or a program. If you trust it, remove the quote at the start of the line to switch it on.
import.note.colonStays: The key ":" stays mapped, so that you can still open the command line.
import.note.colours: Only the colours are imported, not sizes, borders or fonts.
import.note.labelsOnly: Only the CSS rules for hint labels are imported.
import.note.completion: Tab does not complete this command's arguments.
import.note.css: The style applies to the matching part of Vimana, where it may look different.
import.note.darkens: Vimana recolours light pages itself. It does not ask sites for their own dark theme.
import.note.emptyLine: The command line opens without the page's address. To edit that address, use :editurl.
import.note.files: Tab does not complete the names of local files.
import.note.firstOnly: Only the first search engine in the list is used.
import.note.fixedCount: If you type a count before the key, it is not multiplied by the count in this mapping.
import.note.foreground: The duplicated tab comes to the front.
import.note.fullZoom: The whole page is zoomed, not only its text.
import.note.idleKey: Vimana has no command on {key}, so that key goes to the page.
import.note.later: This runs a little later than in the other program, once the page's HTML has been parsed.
import.note.off: Vimana is off on these pages, and no key there switches it back on.
import.note.oneRule: If several of these rules match a page, only the one with the longest pattern applies.
import.note.oneTab: This closes only one of the matching tabs.
import.note.onlyF: This changes only the key F. For another key, map it to :hint tab or :hint background.
import.note.ownHistory: This limits how many commands and searches are remembered, not how many visited pages.
import.note.position: The new tabs are moved to that position one at a time, so their order may differ.
import.note.sequences: Vimana sends a sequence of keys to the page as simulated events, which a few sites ignore.
import.note.noTabSearch: Vimana opens the text as an address or a search. To put an open tab in a split, name it with a range, as in :/words/split.
import.note.printDialog: The print dialog always shows.
import.note.chromiumOnly: This works in Chromium only. Firefox offers extensions no way to do it.
import.note.firefoxOnly: This works in Firefox only. Chromium has no containers.
import.note.nextStart: The data is deleted when the browser next starts, not as it quits.
import.note.resourceUrl: The pattern matches only the address that is requested, not the page's address. For a rule about a page, see :help :block.
import.note.somePermissions: Only the permissions for the camera, the microphone, your location and notifications are imported.
import.note.sharedMode: Vimana combines this mode with a related one, so the change applies in both.
import.note.steps: The distance is rounded to a multiple of 'scrollstep'.
import.note.tabOnly: This closes the tab. It closes the browser only if that was the last tab.
import.note.thisWindow: This acts only on the tabs of the current window.

import.title: Import
import.intro: Bring your set-up from Vimium, Vimium C, cVim, Vim Vixen, Vimmatic, Vimperator, Pentadactyl, Vieb, vimb, Tridactyl, Surfingkeys, qutebrowser or DOCV. You see the result before anything changes.
import.choose: Import another program's settings
import.paste: "Or paste its text, such as Vimium's custom key mappings:"
import.format: Format
import.encoding: Encoding
import.detect: Detect
import.assumed: The file is not Unicode, and was read as {encoding}. If letters look wrong, choose another encoding.
import.summary: '{title}: {translated} translated, {differs} with a note, {code} switched off, {kept} kept as comments.'
import.attention: What to look at
import.line: 'Line {line}:'
import.result: The result, which you can edit
import.append: Add to my vimanarc
import.replace: Replace my vimanarc
import.done: Imported the settings from {title}.
import.applied: Imported. Your earlier settings are under Versions, below.
import.actions: 'Lines that act, such as those that set quickmarks, run on :reloadconfig and when the browser starts.'
import.problems: 'Imported, but line {line} of the rc has an error: {message}'

import.table.title: Coming from {title}
import.table.intro: 'This page shows what each of your old settings is called in Vimana, or why it has no equivalent. [The importer](import.md) makes these changes for you, and selects `:preset {preset}`. A word in braces stands for an argument.'
import.table.base: For anything that is not listed here, see [Coming from {title}]({file}).
import.table.commands: Commands
import.table.options: Options
import.table.actions: Actions
import.table.same: Has the same name in Vimana.
import.table.code: (imported as a comment, because it runs code)
