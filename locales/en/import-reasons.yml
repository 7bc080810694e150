# Why a name of another program has no translation, and what to use instead.
import.reason.darkTuning: Vimana's dark mode has no fine settings. The Dark Reader extension has them.
import.reason.hintKinds: Vimana chooses what gets a label by selector, not by kind. See :help 'hinttags'.
import.reason.hintLabels: Vimana makes and places the labels itself. You can set 'hintchars', 'hintmode', 'hintsize' and 'hintfont'.
import.reason.hintFilter: You choose a target either by its label or by its text. See :help 'hintmode'.
import.reason.suggestions: Vimana ranks all suggestions in one list, as you type. You can set 'complete', 'maxitems' and 'wildmode'.
import.reason.lineHistory: Vimana remembers the lines that you type, and no others. You can set 'history' and 'histignore'.
import.reason.startPage: Vimana's start page lists the pages that you visited last, and no others. Set 'newtaburl' to a page of your own, or use quickmarks.
import.reason.layoutFixed: Vimana's messages and lists have one place and size. You can set their colours and 'messagetimeout'.
import.reason.byMapping: In Vimana, the mapping says where a page opens. Put :tab before its command for a new tab.
import.reason.marks: Marks work as in Vim. Small letters are for one page, capitals for all, and both stay until you delete them.
import.reason.fieldEntry: Vimana returns to where you left a field, and leaves it only when you do. See :help text-fields.
import.reason.passKeys: Every key without a mapping goes to the page. To pass mapped keys too, see :help 'passkeys'.
import.reason.urlEncoding: Vimana copies and passes on an address exactly as the browser has it, so that it always opens the same page.
import.reason.modifiers: A modifier or a lock key is never a key of its own in Vimana.
import.reason.otherProgram: The browser opens the addresses that other programs give it, before an extension sees them.
import.reason.mutedTabs: There is no setting for this. To mute every new tab, write autocmd TabNew * mute on.
import.reason.reopenedTabs: The browser puts a reopened tab back where it was. To move it, map a key to :undo followed by :tabmove.
import.reason.outline: The list of headings shows only when you ask for it, with :outline.
import.reason.scrollbars: Vimana can only hide a page's scrollbars, with a style. See :help :style.
import.reason.searchScope: As in Vim, all tabs share the last search, and it covers the whole page. To search every tab, see :help :grep.
import.reason.mouse: Vimana leaves the mouse to the browser and the page.
import.reason.dialogs: Vimana does not answer a page's dialogs, because that would mean replacing functions in every page. The browser offers to block a page that keeps showing them.
import.reason.slowPages: The browser decides when a page has failed. Use :stop and :reload.
import.reason.sponsorBlock: A store listing must have a single purpose, so Vimana leaves this to the SponsorBlock extension.
import.reason.translation: A store listing must have a single purpose, so Vimana leaves this to the browser's translator, or to an extension such as Simple Translate.
import.reason.suspending: Vimana suspends only tabs that you have left and that are silent. See :help 'suspendtimeout'.
import.reason.userAgents: Vimana sends one User-Agent to a site. See :help 'useragent'.
import.reason.pdf: A PDF opens in Vimana's viewer or as the browser is set to open it. See :help 'pdfviewer'.
import.reason.containers: Vimana chooses a container by site, and only in Firefox. See :help 'container'.
import.reason.clearing: Vimana deletes data by kind and by how recent it is, on request or as the browser starts. See :help :sanitize.
import.reason.feeds: Browsers no longer read feeds, and Vimana only lists them, with :pageinfo f.
import.reason.textDownload: Vimana downloads links, images and media, but not an address that is only text. Open it, and use :write.
import.reason.menuKeys: Vimana's menu has fixed keys, and only :actions opens it. See :help menu.
import.reason.windowTitle: An extension can only put text before the window's title, and only in Firefox. See :help 'titlestring'.
import.reason.pageStyles: Few pages still offer alternative style sheets, and Vimana does not switch them. See :help :style and 'usermode'.
import.reason.oneCommand: Vimana's only prefixes for a command are :tab, :silent, :site, :time and :tabdo. See also :winopen, 'activate' and 'verbose'.
import.reason.tabGroups: Firefox has removed these groups. For the tab groups of today's browsers, see :help :tabgroup.
import.reason.extensions: Firefox does not allow this, and in Chromium it would need the permission to manage all your extensions. Use the browser's page of extensions.
import.reason.files: Vimana reads files only through its companion, and only those that you name. See :help companion.
import.reason.helpFile: Vimana's help always opens at its contents. Map a key to :help with a topic instead.
import.reason.pinning: This is a command in Vimana, not an option. See :help :pin.
import.reason.linkColours: Vimana colours the labels of hints, not their targets. See :help :highlight.
import.reason.groups: Vimana has no groups. To remove a site's settings, see :help :site.
import.reason.debugging: This is for debugging the other program's completion.
import.reason.vimSyntax: Vimana writes no syntax file. Vim's own, for the file type vim, fits a vimanarc.
import.reason.scrollTime: Smooth scrolling has one speed. See :help 'smoothscroll'.
import.reason.shellBang: In Vimana, only :!! repeats the last shell command. Any other ! goes to the shell.
import.reason.downloadOrder: Vimana lists downloads by time. Type words to narrow the list.
import.reason.findFlags: Vimana has an option for each of these flags. See :help 'ignorecase', 'linksearch' and 'regexsearch'.
import.reason.words: In Vimana, a word is made of the letters and digits of any language.
import.reason.lineNumbers: Vimana does not number a page's lines. To move by a site's own elements, see :help :jumpto.
import.reason.hintCommand: In Vimana, the mapping holds the command, as in nnoremap ;x <Cmd>hint run tabopen<CR>.
import.reason.newWindows: The browser decides where a page's links open. To open one in this tab, see :help :hint.
import.reason.blockMedia: To load no audio or video, write block * media.
import.reason.spatial: This is a command in Vimana, not an option. Map keys to it, as :help :focusmove shows.
import.reason.caret: In Vimana, the caret is a mode. See :help :caret.
import.reason.downloadCommand: Vimana gives the program the address as its last argument, and no cookies. See :help 'downloadcommand'.
import.reason.textJokes: Vimana does not scramble text. A plugin can.
import.reason.speech: Vimana does not read aloud. The browser's own reader view does.
import.reason.substitute: This form has no translation. To change the address by a pattern, see :help :substitute.
import.reason.clipboard: Vimana uses the clipboard and its own registers. It does not use the primary selection of X11.
import.reason.jsUrls: In Vimana, a search engine is an address, not a function. See :help :searchengine.
import.reason.tabMoves: Vimana has this in another form. See :help :tabattach and 'tabnewposition'.
import.reason.messageLine: To show a text for a moment, see :help :echo.
import.reason.selectMatch: After a search, :visual starts at the match.
import.reason.pageHistory: The browser decides which pages enter its history. Vimana's 'histignore' is for command lines and searches.
import.reason.event: Vimana has no event like {name}. For its events, see :help 'eventignore'.
import.reason.editText: Vimana edits a field with Readline's commands instead. See :help :iedit.
import.reason.openDownload: Vimana does not open a downloaded file. To show it in its folder, use :downloads show.
import.reason.shiftedKey: What {key} types depends on the keyboard layout. Write the character itself, as in <A-@> for Alt+Shift+2 on a US keyboard.

import.note.ownMenu: The menu is for what is under the pointer or for the field that you are typing in. Otherwise you first choose an element by its label.
import.note.errorsStay: Errors and warnings still show.
import.note.tenMinutes: A message stays for ten minutes at most.
import.note.numbersInTitles: The numbers are written into the pages' titles.
import.note.titleStart: The text begins the window's title, and does not replace the browser's name. This works in Firefox only.
import.note.mayFocus: A page can still focus a field, but your keys stay commands until you choose that field.
import.note.ownCommands: The program must print Vimana's commands.
import.note.everyPage: Each page is zoomed as it opens, also if you had chosen another zoom for its site. The browser's own setting for the default zoom avoids that.
import.note.arrowKeys: This maps the four arrow keys, and replaces your earlier mappings of them.
import.note.waitsInTurn: Any commands after this one wait too, and Escape ends the wait.
import.note.bestBookmark: This opens the bookmark that best matches these words, even if none has exactly this title.
