command.colorscheme: Choose the colours of everything that Vimana shows, or name the present ones
option.colorscheme: The colours of everything that Vimana shows
option.colorscheme.default: Light or dark, as the system is
option.colorscheme.light: Always light
option.colorscheme.dark: Always dark
option.colorscheme.paper: Warm and light, with brown ink
option.colorscheme.forest: Dark green
option.colorscheme.dusk: Dark violet
option.colorscheme.ocean: Deep blue
option.colorscheme.contrast: High contrast, light or dark as the system is

command.highlight: Style one part of Vimana with CSS declarations, or list your styles
command.highlight.clear: Remove your style from the group named next, or from all
command.highlight.Theme: Every surface. Set the colour scheme's variables here
command.highlight.CmdLine: The command line
command.highlight.CmdOutput: A listing
command.highlight.CompItem: A completion
command.highlight.CompSelected: The selected completion
command.highlight.CompDesc: The description of a completion or a key
command.highlight.Filter: The matched text in a completion
command.highlight.ErrorMsg: An error message
command.highlight.WarningMsg: A warning
command.highlight.InfoMsg: Any other message
command.highlight.KeyPanel: The panels that list keys
command.highlight.StatusLine: The mode indicator, and find's count
command.highlight.Search: A match of find. Browsers allow only colours, lines and shadows here
command.highlight.CurSearch: The match that you are on
command.highlight.Caret: The block cursor of caret mode
command.highlight.Pointer: The keyboard pointer
command.highlight.Bell: The flash of 'visualbell'
command.highlight.Hint: The label of a hint. 'hintsize' and 'hintfont' set its size and font
command.highlight.HintActive: The label that Enter would choose
command.highlight.HintTyped: The letters of a label that you have typed
flag.highlight.append: Add to the group's style instead of replacing it
highlight.title: Highlight groups
highlight.badCss: '"{text}" is not a list of CSS declarations. Write them as in "color: red; font-size: 14px".'

option.hintsize: The size of the letters of hint labels, in pixels
title.option.hintsize: the size of hint labels
synonyms.option.hintsize: bigger larger smaller text
option.hintfont: The font of hint labels, or several names between commas. When empty, a monospace font
title.option.hintfont: the font of hint labels
synonyms.option.hintfont: typeface
hintfont.invalid: Give the names of fonts, between commas and without quotes, as in Verdana,sans-serif
