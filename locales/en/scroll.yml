command.scroll: Scroll the page
option.scrollstep: Pixels that one step scrolls
