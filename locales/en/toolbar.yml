icon.on: Vimana is on
icon.off: Vimana is off on this site
icon.passing: 'Vimana is on, and passes these keys to this site: {keys}'
icon.restricted: The browser keeps extensions out of this page

popup.command: Type a command
popup.enabled: Vimana is on for this site
popup.pattern: Site
popup.passkeys: Keys to pass
popup.passkeysExample: such as jk/<C-e>
popup.options: Options
popup.restricted: The browser keeps extensions out of this page, so Vimana's keys do not work on it. Commands typed here do.
popup.pdf.open: Vimana's keys do not work in the browser's PDF viewer. They do in Vimana's own.
popup.pdf.pickFile: Vimana's keys do not work in Firefox's PDF viewer. Firefox lets Vimana read a local file only if you pick it, so Vimana's viewer will ask for this one.
popup.pdf.private: Vimana's keys do not work in the browser's PDF viewer, and this browser does not allow Vimana's own viewer in a private window. Open the PDF in a normal window to use it.
popup.pdf.viewing: This is Vimana's PDF viewer. To fill in a form or to print, use the browser's.
popup.pdf.openOnce: Open in Vimana's viewer
popup.pdf.openAlways: Always open PDFs there
popup.pdf.leave: Open in the browser's viewer
popup.otherSite: '"{pattern}" does not match this page.'
popup.overruled: A stronger rule, or :setlocal, still decides '{name}' on this page. :site lists the rules.

command.sitekeys: Let a well-known site, such as Gmail or YouTube, have its own shortcuts. With !, take them back
sitekeys.offer: Let {site} have its own shortcuts
sitekeys.added: '{site} now gets these keys: {keys}. ":sitekeys!" takes them back.'
sitekeys.removed: Vimana has its keys back on {site}.
sitekeys.notOn: The shortcuts of {site} are not on.
sitekeys.none: 'Vimana knows no shortcuts of this site. ":site" and ''passkeys'' can give it keys. It knows those of: {names}.'
