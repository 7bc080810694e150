command.scroll: Scroll the page, or the pane that you last used
command.scroll.down: Scroll down
command.scroll.up: Scroll up
command.scroll.left: Scroll left
command.scroll.right: Scroll right
command.scroll.halfdown: Scroll down half a page
command.scroll.halfup: Scroll up half a page
command.scroll.pagedown: Scroll down a page
command.scroll.pageup: Scroll up a page
command.scroll.top: Scroll to the top, or to [count] percent
command.scroll.bottom: Scroll to the bottom, or to [count] percent
command.scroll.leftmost: Scroll to the left edge, or to [count] percent
command.scroll.rightmost: Scroll to the right edge, or to [count] percent
command.pane: Choose which part of the page the scrolling keys move
command.pane.next: Scroll the next pane
command.pane.previous: Scroll the previous pane
command.pane.main: Scroll the main pane again
option.scrollstep: How many pixels one step scrolls
option.scroll: How many steps a half-page scroll moves. With 0, it moves half the height of the pane
option.smoothscroll: Animate scrolling, unless the system asks for reduced motion
scroll.noPanes: Nothing on screen can be scrolled
command.scroll.pageleft: Scroll left a page
command.scroll.pageright: Scroll right a page
