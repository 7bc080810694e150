# For each command that takes arguments: example lines, each with what it does.
# Only the help page reads this file, so it is not among the texts that every script loads.

# Scrolling
focusmove:
  ':focusmove down': Focus the nearest link or control below
  ':nnoremap <A-j> <Cmd>focusmove down<CR>': Make Alt+J move the focus down, also while it is held
jumpto:
  ':jumpto heading': Go to the next heading
  ':3jumpto! code': Go back three code blocks
pane:
  ':pane next': Make the keys scroll the next pane, such as a sidebar
scroll:
  ':scroll pagedown': Scroll down a page
  ':50scroll top': Go to the middle of the page

# Link hints
hedit:
  ':hnoremap <C-r> <Cmd>hedit rotate<CR>': Make Ctrl+R bring an overlapped label to the top
hinttable:
  ':hinttable tsv': Choose a table and copy it for a spreadsheet
  ':hinttable markdown column': Choose a column and copy it as Markdown
hintword:
  ':hintword yank': Choose a word and copy it
  ':hintword yank \v[0-9]+': Label the numbers on screen, and copy one
  ':hintword select error': Choose an "error" on screen, and start a selection there
hint:
  ':hint yank': Choose a link and copy its address
  ':hint! background': Open one link after another in background tabs, until Escape
  ":hint -selector='h2 a' tab": Label only the links in h2 headings, and open one in a new tab

# Opening and bookmarks
badd:
  ':badd example.com': Open the site in a background tab
bmark:
  ':bmark -folder=Work/Docs -tags=vim,todo': Bookmark this page in a folder, with two tags
bmarks:
  ':bmarks -tags=vim tips': List the bookmarks that have the tag "vim" and the word "tips"
bopen:
  ':bopen python docs': Open the bookmark that best matches these words
  ':bopen -folder=Work': Open every bookmark in the folder
delbmarks:
  ':delbmarks https://example.com/old': Remove the bookmarks of that address
delsearchengine:
  ':delsearchengine !yt': Remove the built-in keyword for YouTube
edit:
  ':edit example.com': Open the site in this tab
history:
  ':history release notes': List the visited pages that match both words
open:
  ':open example.com': Open the site in this tab
  ':open vim macros': Search the web
  ':open !w kestrel': Search Wikipedia
searchengine:
  ':searchengine w https://en.wikipedia.org/w/index.php?search=%s': Make "w" a keyword that searches Wikipedia
tabopen:
  ':tabopen example.com': Open the site in a new tab
  ':tabopen -switch https://example.com/': Go to the tab that shows this address, or else open one
winopen:
  ':winopen -private example.com': Open the site in a private window

# Navigation
decrement:
  ':decrement page': Go from ?page=3 to ?page=2
increment:
  ':increment page': Go from ?page=2 to ?page=3
pageinfo:
  ':pageinfo f': Show only the page's feeds
parent:
  ':2parent': Go from example.com/a/b/c to example.com/a/
  ':parent subdomain': Go from docs.example.com to example.com
root:
  ':root subdomain': Go from a.b.example.com to example.com
yank:
  ':yank title': Copy the page's title
  ':%yank markdown': Copy a Markdown link for each tab of this window

# Tabs and windows
buffer:
  ':buffer 3': Go to the third tab
  ':buffer inbox': Go to the tab that has "inbox" in its title or address
delsession:
  ':delsession work': Delete the saved session "work"
delshortcut:
  ':delshortcut 1': Clear the command of Shortcut 1
dialog:
  ':dialog shortcuts': Open the browser's page for the shortcuts of extensions
fullscreen:
  ':fullscreen off': Leave full screen
mksession:
  ':mksession work': Save all open tabs as the session "work"
mute:
  ':mute -others on': Mute every tab but this one
pin:
  ':1,3pin on': Pin the first three tabs
resize:
  ':resize -vertical 70%': Give this split 70% of the width
session:
  ':session work': Open the saved session "work"
shortcut:
  ':shortcut 1 tabclose': Make Shortcut 1 close the tab, on any page
split:
  ':split example.com': Open the site in a window above this one
tabattach:
  ':tabattach 2': Move this tab to the second window
tabclose:
  ':tabclose inbox': Close the tab that has "inbox" in its title or address
  ':2,4tabclose': Close the second, third and fourth tabs
tabdo:
  ':tabdo reload': Reload every tab of this window
tabgroup:
  ':tabgroup -color=blue Work': Put this tab in a blue group named "Work"
tabmove:
  ':tabmove 1': Make this tab the first
  ':tabmove +2': Move this tab two places to the right
tabnew:
  ':tabnew example.com': Open the site in a new tab
tabnext:
  ':tabnext 3': Go to the third tab
tabprevious:
  ':tabprevious 2': Go two tabs to the left
tabs:
  ':tabs github': List the tabs that match "github"
tabsort:
  ':tabsort title': Sort the tabs by title
undo:
  ':3undo': Reopen the last three closed tabs
  ':undo invoice': Reopen the closed tab that matches "invoice"
vsplit:
  ':vsplit example.com': Open the site in a window beside this one
wincmd:
  ':wincmd right': Go to the split on the right
wqall:
  ':wqall work': Save the tabs as the session "work", and quit the browser
substitute:
  ':sub/www/old/': Open the same page on the host that begins with old
  ':sub#/v\d+/#/latest/#': Open the latest version of this page of a manual
winpos:
  ':winpos 0 0': Move the window to the top left corner of the screen
winsize:
  ':winsize 1280 800': Make the window 1280 pixels wide and 800 high
zoom:
  ':zoom 150': Zoom to 150%

# Find and selection
caret:
  ':caret hint': Choose a text by its label, and put the caret there
caretfind:
  ':vnoremap , <Cmd>caretfind to ,<CR>': Make the comma key move the caret to the next comma
caretmove:
  ':vnoremap L <Cmd>caretmove line-end<CR>': Make L move the caret to the end of the line
caretselect:
  ':vnoremap S <Cmd>caretselect inner sentence<CR>': Make S select the sentence at the caret
fetchscript:
  ':fetchscript https://example.com/keys.vim': Read that script, and save it as your own
find:
  ':find install': Go to the next "install" on the page
  ':find \v[0-9]+ EUR': Search for a regular expression
gomatch:
  ':gomatch 12.0.3 timeout': Go to one match of "timeout". The list of :grep writes such lines for you
grep:
  ':grep timeout': Find "timeout" in all open tabs
selection:
  ':selection quote': Copy the selected text as a Markdown quotation
visual:
  ':visual last': Select the last selection again

# Marks
delmarks:
  ':delmarks a c-f': Delete mark a, and the marks from c to f
delqmarks:
  ':delqmarks m': Delete quickmark m
gomark:
  ':gomark a': Go to mark a
goqmark:
  ':goqmark m': Open quickmark m
mark:
  ':mark a': Remember this position on this page
  ':mark A': Remember this page and position, to return to from any page
marks:
  ':marks a b': List only marks a and b
qmark:
  ':qmark m mail.example.com': Make quickmark m open that site
qmarks:
  ':qmarks a-f': List the quickmarks from a to f

# Text fields
focusinput:
  ':inoremap <C-j> <Cmd>focusinput next<CR>': Make Ctrl+J go to the next text field
iedit:
  ':inoremap <C-k> <Cmd>iedit kill-line<CR>': Make Ctrl+K delete to the end of the line
insertregister:
  ':inoremap <F2> <Cmd>insertregister a<CR>': Make F2 type the text of register a
tedit:
  ':tnoremap L <Cmd>tedit line-end<CR>': Make L go to the end of the line in text-area mode

# Pointer, media and reading
delpointerpos:
  ':delpointerpos a': Delete stored position a
delstyle:
  ':delstyle example.com': Remove your CSS for the site
markdown:
  ':markdown https://example.com/README.md': Fetch the file, and show it formatted
media:
  ':media speed 1.5': Play the video at one and a half times its speed
  ':media seek 1:30': Go to one minute and thirty seconds
outline:
  ':outline install linux': Jump to the first heading that has both words
pdf:
  ':pdf https://example.com/paper.pdf': Open the PDF in Vimana's viewer
pdffit:
  ':pdffit page': Zoom so that a whole page is visible
pointer:
  ':pointer 200 300': Show the pointer 200 pixels from the left and 300 from the top
pointerclick:
  ':pointerclick double': Double-click at the pointer
pointerdownload:
  ':pointerdownload image': Download the image under the pointer
pointermove:
  ':pointermove right 50': Move the pointer 50 pixels to the right
pointeropen:
  ':pointeropen -vsplit link': Open the link under the pointer in a split at the side
pointerpos:
  ':pointerpos a': List the positions that are stored as a
pointerscroll:
  ':pointerscroll down 300': Scroll what is under the pointer down by 300 pixels
pointerselect:
  ':pointerselect swap': Move the pointer to the other end of the selection
pointeryank:
  ':pointeryank link': Copy the address of the link under the pointer
restorepointerpos:
  ':restorepointerpos a': Move the pointer to stored position a
storepointerpos:
  ':storepointerpos a': Store the pointer's position as a
style:
  ':style -name=narrow example.com main { max-width: 50em }': Narrow the site's text, in a style named "narrow"
styledisable:
  ':styledisable -name=narrow': Turn the style "narrow" off, and keep it
styleenable:
  ':styleenable -name=narrow': Turn the style "narrow" back on
styletoggle:
  ':styletoggle example.com': Turn your CSS for the site off or on

# Saving and downloads
downloads:
  ':downloads cancel ubuntu': Cancel the latest download that matches "ubuntu"
screenshot:
  ':screenshot -full receipt': Save the whole page as receipt.png
  ':screenshot -hint -clipboard': Choose an element, and copy a picture of it
write:
  ':write -format=html notes': Save the page as notes.html

# Privacy and requests
allow:
  ':allow cdn.example.com script': Load scripts from this host, even if a rule or a list blocks it
block:
  ':block ads.example.com': Block every request to this host
  ':block * font': Block web fonts on every site
blocklist:
  ':blocklist https://example.org/hosts.txt': Block every host that the file lists
container:
  ':container work': Reopen this page in the container "work"
cookies:
  ':cookies example.com': List the site's cookies
delblock:
  ':delblock ads.example.com': Remove the rule for this host
delblocklist:
  ':delblocklist https://example.org/hosts.txt': Stop using this block list
delcontainer:
  ':delcontainer work': Delete the container "work" and its cookies
delcookies:
  ':delcookies example.com theme': Delete the site's cookie named "theme"
delredirect:
  ':delredirect reddit.com': Stop redirecting this site
privatemode:
  ':privatemode off': Close all private windows
redirect:
  ':redirect reddit.com old.reddit.com': Open the site's pages on the other host instead
sanitize:
  ':sanitize -timespan=2h history cookies': Delete the history and cookies of the last two hours
tabnewcontainer:
  ':tabnewcontainer work example.com': Open the site in a new tab in the container "work"

# The reading queue
qpush:
  ':qpush example.com/article': Put an address at the end of the queue
  ':%qpush': Queue every tab of this window
qunshift:
  ':qunshift example.com/urgent': Put an address at the front of the queue
qpop:
  ':qpop rust book': Open the queued page that has these words
queue:
  ':queue undo': Bring the pages back after :qclear

# Registers and macros
delmacros:
  ':delmacros [a-c]': Delete macros a, b and c
macro:
  ':macro titles "AyT]]': Define a macro that adds the page's title to register a, and goes to the next page
macros:
  ':macros ^t': List the macros whose names start with t
play:
  ':5play titles': Play the macro "titles" five times
  ':play! titles': Play it again and again, until a command in it fails
sleep:
  ':sleep 2': Do nothing for two seconds
  ':sleep 200m': Do nothing for 200 milliseconds
wait:
  ':wait Order placed': Wait until the page shows this text
  ':wait! -selector=.spinner -timeout=60': Wait up to a minute for the spinner to go
record:
  ':record titles': Start recording the macro "titles"
registers:
  ':registers ab': List only registers a and b
setregister:
  ':setregister a "Kind regards"': Put "Kind regards" in register a
useregister:
  ':nnoremap Y <Cmd>useregister A<CR>yy': Make Y add the page's address to register a

# Command line and messages
cedit:
  ':cnoremap <C-k> <Cmd>cedit delete-to-end<CR>': Make Ctrl+K delete to the end of the command line
cmdline:
  ":nnoremap s <Cmd>cmdline 'tabopen !w '<CR>": Make s start a search of Wikipedia
messages:
  ':10messages error': List the last ten errors
pick:
  ':pick history release notes': Open the best match for these words in the history

# Modes and configuration
abbreviate:
  ':abbreviate eml me@example.com': Expand "eml" to the address, in fields and on the command line
autocmd:
  ':autocmd PageLoad example.com zoom 120': Zoom to 120% whenever a page of the site has loaded
cabbrev:
  ':cabbrev gh github.com': Expand "gh" to "github.com" on the command line
cmap:
  ':cmap <C-g> <Esc>': Make Ctrl+G cancel the command line
cmapclear:
  ':cmapclear <C-k>': Restore the default for Ctrl+K
cnoremap:
  ':cnoremap <Up> <Cmd>cedit previous<CR>': Make the up arrow always select the previous completion
command:
  ':command -nargs=+ Py tabopen docs.python.org/3/search.html?q=<args>': Define :Py, which searches Python's manual
cunabbrev:
  ':cunabbrev gh': Stop expanding "gh" on the command line
cunmap:
  ':cunmap <C-e>': Remove the mapping of Ctrl+E
delcommand:
  ':delcommand Py': Delete your command :Py
doautocmd:
  ':doautocmd PageLoad': Run your PageLoad autocommands on this page
echo:
  ':echo 12 * 7': Show 84
  ':echo @a': Show the text of register a
echoerr:
  ':echoerr "Not on this site"': Show this error, and skip the rest of the line
execute:
  ':execute "tabopen https://web.archive.org/web/" . @%': Open the archived copy of this page
gmap:
  ':gmap <A-j> <Cmd>tabprevious<CR>': Make Alt+J switch tabs while other keys go to the page
gmapclear:
  ':gmapclear <A-j>': Restore the default for Alt+J
gnoremap:
  ':gnoremap <A-k> <Cmd>tabnext<CR>': Make Alt+K switch tabs while other keys go to the page
gunmap:
  ':gunmap <A-j>': Remove your mapping of Alt+J
hmap:
  ':hmap <C-g> <Esc>': Make Ctrl+G remove the labels
hmapclear:
  ':hmapclear <C-g>': Restore the default for Ctrl+G
hnoremap:
  ':hnoremap <C-j> <Cmd>hedit next<CR>': Make Ctrl+J mark the next target when you filter by text
hunmap:
  ':hunmap <C-g>': Remove your mapping of Ctrl+G
iabbrev:
  ':iabbrev teh the': Correct "teh" to "the" as you type
imap:
  ':imap <C-g> <Esc>': Make Ctrl+G leave the field
imapclear:
  ':imapclear jk': Restore the default for jk
inoremap:
  ':inoremap jk <Esc>': Make typing jk leave the field
iunabbrev:
  ':iunabbrev teh': Stop correcting "teh"
iunmap:
  ':iunmap jk': Remove your mapping of jk
let:
  ':let mapleader = ","': Make <Leader> stand for the comma in later mappings
  ':let @+ = @a': Copy register a to the clipboard
map:
  ':map s 5j': Make s scroll five steps down
mapclear:
  ':mapclear s': Restore the default for s
mkrc:
  ':mkrc ~/vimanarc.copy': Save the rc, and write a copy to this file through the companion
nmap:
  ':nmap -description "Ten steps down" s 10j': Map s, with a title for the list of keys
nmapclear:
  ':nmapclear x': Restore the default for x
nnoremap:
  ':nnoremap s G': Make s do what G does by default
  ':nnoremap D <Cmd>tabonly<CR>': Make D close the other tabs
noremap:
  ':noremap J 5j': Make J do what 5j does by default
normal:
  ':normal ggyy': Scroll to the top, then copy the address
nunmap:
  ':nunmap x': Give x back to the page, or remove your own mapping of it
pmap:
  ':pmap c <CR>': Make c click in pointer mode
pmapclear:
  ':pmapclear c': Restore the default for c
pnoremap:
  ':pnoremap l <Cmd>pointermove right 25<CR>': Make l move the pointer by 25 pixels
preset:
  ':preset vimperator': Use Vimperator's keys
punmap:
  ':punmap D': Remove the mapping of D
sendkeys:
  ':site github.com nnoremap gi <Cmd>sendkeys gi<CR>': Let GitHub handle gi itself
set:
  ':set scrollstep=100': Scroll 100 pixels with each step
  ':set nosmoothscroll': Turn smooth scrolling off
  ':set hintchars?': Show the value of 'hintchars'
setglobal:
  ':setglobal darkmode': Turn dark mode on, except in tabs that have their own value
setlocal:
  ':setlocal darkmode': Turn dark mode on in this tab only
silent:
  ':silent yank': Copy the address without showing a message
site:
  ':site example.com set noenabled': Turn Vimana off on the site
  ':site mail.example.com set passkeys=jk': Give j and k to the site
sitekeys:
  ':sitekeys gmail': Let Gmail have its own shortcuts
source:
  ':source work': Run your stored script "work"
sync:
  ':sync clear': Delete the synced copy of your settings
tab:
  ':tab home': Open the home page in a new tab
time:
  ':10time scroll down': Scroll ten times, and show how long that took
tmap:
  ':tmap Y y$': Make Y copy to the end of the line
tmapclear:
  ':tmapclear Y': Restore the default for Y
tnoremap:
  ':tnoremap H ^': Make H go to the first character of the line
tunmap:
  ':tunmap J': Remove the mapping of J
unabbreviate:
  ':unabbreviate eml': Stop expanding "eml"
unlet:
  ':unlet mapleader': Delete the variable
unmap:
  ':unmap d': Give d back to the page, or remove your own mapping of it
vmap:
  ':vmap <CR> y': Make Enter copy the selection
vmapclear:
  ':vmapclear <CR>': Restore the default for Enter
vnoremap:
  ':vnoremap L $': Make L go to the end of the line
vunmap:
  ':vunmap p': Remove the mapping of p

# Scripting and the desktop
'!':
  ':!echo "$VIMANA_URL" >> ~/reading.txt': Add the page's address to a file
bookmarklet:
  ':bookmarklet Word count': Run the bookmarklet that has this title
cd:
  ':cd ~/notes': Start programs in this folder
companion:
  ':companion push': Write the browser's rc to the vimanarc file
deluserscript:
  ':deluserscript no-banner': Remove the user script "no-banner"
docs:
  ':docs python3': Open the documentation in the folder "python3"
external:
  ':external link': Give the link under the pointer to your program
javascript:
  ':javascript document.links.length': Show how many links the page has
plugincall:
  ':plugincall readlater "command later"': Run a function of the plugin "readlater". Vimana writes such lines for a plugin's keys and events
run:
  ':run notify-send "Time for a break"': Start the program with one argument
shellex:
  ':shellex echo "tabopen git.example.com/commit/$(git rev-parse HEAD)"': Open the page of the latest commit
runtime:
  ':runtime keys.vim': Run keys.vim from a folder in 'runtimepath'
userscript:
  ":userscript -name=no-banner example.com document.querySelector('.banner')?.remove()": Remove the banner whenever a page of the site loads

# Help and colours
colorscheme:
  ':colorscheme dusk': Use the dark violet theme
help:
  ':help :open': Read about a command
  ':help copy link': Search the help
highlight:
  ':highlight Hint background: gold': Make the hint labels gold
