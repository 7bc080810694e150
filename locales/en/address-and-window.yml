option.tabnumbers: Each page's title begins with its tab's number, so that you can read it from the tab strip. :buffer 3 goes to tab 3, and with the default keys so does 3g0
title.option.tabnumbers: numbers in tab titles
option.titlestring: Text that begins the window's title, for window managers and password managers to read. <url> and <host> stand for the page's address and host. Firefox only
title.option.titlestring: the start of the window's title
titlestring.firefoxOnly: "'titlestring' has no effect in this browser, which does not let extensions change a window's title. It works in Firefox."
option.messagetimeout: How many milliseconds a message stays. With 0, it stays for 2 to 12 seconds, longer if it is long or an error
title.option.messagetimeout: how long messages stay
command.substitute: Replace a part of the page's address, and open the result. Write /pattern/replacement/, followed by g to replace every match or i to ignore case
title.substitute: Replace a part of the address
synonyms.substitute: rewrite url pattern regex
substitute.form: Write the change as /pattern/replacement/, for example :sub/www/old/
substitute.badFlags: '"{flags}" is not a flag of :substitute. Use g or i, and write a / in the pattern or the replacement as \/.'
substitute.badPattern: 'The pattern is not a valid regular expression: {cause}'
substitute.noMatch: 'The address has no match for "{pattern}".'
substitute.noAddress: 'The result, "{text}", is not the address of a page.'
command.winsize: Set the window's width and height in pixels. Without arguments, show them
title.winsize: Show or set the window's size
synonyms.winsize: resize width height
command.winpos: Move the window's top left corner to a point of the screen, in pixels. Without arguments, show where it is
title.winpos: Show or set the window's position
command.maximize: Maximize the window. With !, restore its earlier size
title.maximize: Maximize the window
window.size: The window is {first} by {second} pixels.
window.position: The window is at {first}, {second}.
window.notAsAsked: The browser or the window manager did not allow what you asked for.
window.twoNumbers: Give two numbers, as in :{example}.
substitute.short: 'To replace a part of the address, write :sub/pattern/replacement/. :s/pattern/ names a silent tab.'
