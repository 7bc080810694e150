tutorial.link: Tutorial
tutorial.title: Welcome to Vimana
tutorial.intro: Six small steps, and you are browsing without a mouse.
tutorial.import: Bring your set-up from Vimium or another tool.
tutorial.progress: Steps done
tutorial.skip: Skip
tutorial.scroll.title: Scroll
tutorial.scroll.text: Press {down} a few times to scroll down. {up} scrolls up.
tutorial.top.title: Jump
tutorial.top.text: Type {top} to go back to the top. Where there are two letters, press one after the other.
tutorial.hint.title: Click without the mouse
tutorial.hint.text: Press {hint}, and everything that can be clicked gets a label. Type the label on the button "Take off".
tutorial.field.title: Type into a field
tutorial.field.text: Type {field} to go to the field, and write something. Keys are plain text there, until you leave with `Esc`.
tutorial.find.title: Find
tutorial.find.text: Something is hidden far below. Press {find}, type the name of the yellow metal, and press `Enter`.
tutorial.command.title: Give a command
tutorial.command.text: Every key stands for a command. Press `:`, type `colorscheme dusk`, and press `Enter`.
tutorial.button: Take off
tutorial.name: Where to?
tutorial.treasure: You have found the gold.
tutorial.done: That is all you need
tutorial.more.open: '{open} opens an address or a search, and {back} goes back.'
tutorial.more.tabs: '{previous} and {next} switch tabs, and {close} closes one.'
tutorial.more.keys: '{keys} shows every key. `:colorscheme default` brings the first colours back.'
tutorial.more.limits: The browser keeps extensions out of its own pages, so the keys do not work there.
