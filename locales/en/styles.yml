option.darkmode: Show light pages dark, and leave their pictures as they are
option.darkinvert: In dark mode, invert the whole page instead of giving it new colours
option.darkhues: With 'darkinvert', keep the hues of text and backgrounds. Vivid pictures then come out duller
option.usermode: Show pages without their own style
option.freeselect: Allow selecting, copying and the context menu on pages that block them

command.style: Add your own CSS to some sites, or list what you have added
command.delstyle: Remove CSS that :style has added
flag.style.name: A name for the style. It replaces any other of that name
flag.delstyle.name: The style's name
style.title: Styles
style.css: CSS
style.none: No styles.
style.whichOne: 'Say which style: :{command} example.com, or :{command} -name=wide'
style.unknown: No style matches "{what}". :style lists them.
style.unbalanced: 'A brace, quote or comment is not closed, or closed twice: {css}'
style.noRule: 'This is no CSS rule: {css}. Write the sites, a selector, and then declarations in braces.'
command.styleenable: Turn on CSS that you added with :style
command.styledisable: Turn off CSS that you added with :style, without removing it
command.styletoggle: Turn CSS that you added with :style on or off
style.state: State
style.disabled: off
flag.styleenable.name: The style's name
flag.styledisable.name: The style's name
flag.styletoggle.name: The style's name
