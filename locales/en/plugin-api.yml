option.eventignore.OptionSet: An option's value has changed. The pattern is the option's name

plugin.tooManyCalls: A tab may have {limit} programs and requests running at once.
plugin.run.nul: A program's argument cannot contain a NUL character.
plugin.run.oldCompanion: The companion is version {version}, which cannot run programs for plugins. Update it, then run "vimana install" and :companion restart.
plugin.run.slow: '"{program}" did not end within {seconds} s, and was stopped.'
plugin.run.tooLarge: '"{program}" wrote more than {limit} MB, and was stopped.'
plugin.fetch.badUrl: vimana.fetch() needs a whole address that starts with "https://" or "http://".
plugin.fetch.local: '{host} is an IP address or a local name. To fetch from it, vimana.fetch() needs the option "local".'
plugin.fetch.redirected: '{host} answered with a redirect. Only a GET or HEAD request without headers follows one.'
plugin.fetch.slow: '{host} did not finish its answer within {seconds} s.'
plugin.fetch.tooLarge: The answer of {host} is larger than {limit} MB.
plugin.fetch.failed: 'Could not fetch from {host}: {cause}'

picker.verb.choose: choose
picker.choicesGone: This list is no longer available. Press Escape, and run the command again.
prompt.noList: Vimana cannot show a list on this page.

password.title: A program asks for a password
password.receiver: Only the program that ran "vimana prompt" gets it.
password.submit: OK
password.cancel: Cancel
