command.split: Open this page, an address or the tabs of a range in a window above or below
command.vsplit: Open this page, an address or the tabs of a range in a split at the side
command.new: Open a new tab in a window above or below
command.vnew: Open a new tab in a split at the side
command.only: End the other splits, and move their tabs to this one. With !, close their tabs instead
command.hide: End this split, and move its tabs to the one that you were in before
command.wincmd: Move between splits, or rearrange them. Vim's key for an action works too, such as h for left
command.wincmd.left: Go to the split on the left
command.wincmd.down: Go to the split below
command.wincmd.up: Go to the split above
command.wincmd.right: Go to the split on the right
command.wincmd.next: Go to the next split, or to split [count]
command.wincmd.previous: Go to the previous split, or to split [count]
command.wincmd.first: Go to the top left split
command.wincmd.last: Go to the bottom right split
command.wincmd.back: Go to the split that you were in before
command.wincmd.exchange: Exchange this split with the next, or with number [count], of its row or column
command.wincmd.rotate: Rotate the splits of this row or column
command.wincmd.rotate_back: Rotate the splits of this row or column backwards
command.wincmd.move_left: Move this split to the left edge
command.wincmd.move_down: Move this split to the bottom edge
command.wincmd.move_up: Move this split to the top edge
command.wincmd.move_right: Move this split to the right edge
command.wincmd.taller: Make this split taller
command.wincmd.shorter: Make this split shorter
command.wincmd.wider: Make this split wider
command.wincmd.narrower: Make this split narrower
command.wincmd.equalize: Make the splits equal in size
command.resize: Set this split's height in pixels or percent, or change it by +N or -N. Without a size, make it as large as possible
flag.resize.vertical: The width instead
command.fullscreen: Enter or leave full screen
command.fullscreen.on: Fill the screen
command.fullscreen.off: Stop filling the screen
command.hint.split: Open in a split above or below
command.hint.vsplit: Open in a split at the side
flag.pointeropen.split: In a split above or below
flag.pointeropen.vsplit: In a split at the side

option.splitbelow: A new split goes below this one, not above.
option.splitright: A new vertical split goes to the right of this one, not to the left.
option.splitview: A vertical split of one page uses the browser's own split view, where extensions can open one. When off, every split is a window.
option.fullscreen: Start the browser in full screen. Changing this also switches the current window

splits.none: This window is not split. :split and :vsplit do that.
splits.noRoom.width: 'Not enough room: the windows need a width of {needed} pixels, and have {room}. Start from a larger window.'
splits.noRoom.height: 'Not enough room: the windows need a height of {needed} pixels, and have {room}. Start from a larger window.'
splits.undivided.width: No split is beside this one, so its width cannot change.
splits.undivided.height: No split is above or below this one, so its height cannot change.
splits.allTabs: That would leave this window without a tab.
splits.rangeAndAddress: Give a range of tabs or an address, not both.
splits.badSize: '"{text}" is no size. Write it as 600, 50%, +100 or -10%.'
splits.cannotMove: 'The browser would not move the window: {cause}'
splits.viewRefused: 'The browser would not open its split view: {cause} Use ":set nosplitview" to split with windows.'
splits.viewIsFixed: This browser lets no extension end or resize its split view. Use the view's own menu or divider.
splits.notPlaced: The desktop has not put the windows where Vimana asked. Wayland and tiling window managers place them themselves.
