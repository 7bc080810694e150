command.autocmd: Run a command whenever an event happens, or list such commands. With !, remove them
command.doautocmd: Run the autocommands of an event now
option.eventignore: Events whose autocommands do not run
option.eventignore.all: Every event
option.eventignore.Enter: The browser has started, or Vimana was installed or updated
option.eventignore.PageLoadPre: A navigation is about to begin
option.eventignore.LocationChange: The tab's URL has changed, also without a page load
option.eventignore.DOMLoad: The page's document has been read
option.eventignore.PageLoad: The page has loaded, with its images and frames
option.eventignore.TabEnter: A tab has come to the front
option.eventignore.TabLeave: A tab has left the front
option.eventignore.TabNew: A tab has opened
option.eventignore.TabClosed: A tab has closed
option.eventignore.ModeChanged: The mode has changed. The pattern is old:new
option.eventignore.Fullscreen: An element has entered or left fullscreen
option.eventignore.DownloadPost: A download has finished
autocmd.title: Autocommands
autocmd.none: No autocommand found.
autocmd.badModes: '"{pattern}" is not a change of mode. Write old:new, such as *:insert.'
autocmd.loop: 'Stopped "autocmd {event} {command}": it ran {limit} times in a row with no key pressed.'
