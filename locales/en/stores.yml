command.fetchscript: Fetch a script from the web and show it, so that you can save it as your own
title.fetchscript: Read and save a script from the web
synonyms.fetchscript: download update review url

review.title: Save this script?
review.intro: >-
  A script can do all that you can do with Vimana, so save it only if you trust it. You get your own copy of the text
  below. Later changes at this address do not reach that copy until you fetch the script again.
review.fetching: Fetching the script…
review.text: The script
review.changes: Changes from your copy
review.save: Save as my script
review.replace: Replace my copy
review.confirmByKey: A hint or a macro cannot save a script. Press Enter to save it.
review.opened: A script from the web runs once you have saved it. Read it in the tab that has opened.
review.changed: 'Your copy of {url} stays in use until you save the new text, in the tab that has opened.'
review.notSaved: A script from the web runs once you have saved it. To read and save it, run :fetchscript {url}
review.saved: Saved {url} as your script.
review.private: '{url} cannot be saved from a private window. Run :fetchscript with it in another window.'
review.notWebAddress: '"{url}" is not a web address. It must start with https://.'

script.needsDeveloperMode: JavaScript is off. Switch on "Developer mode" on the browser's page of extensions.
script.notInPackage: >-
  Mozilla's store lets Vimana run no JavaScript or plugins. Use :command and :map, a user script manager, or the full
  build (:help store-packages).
script.bookmarkletNotInPackage: Mozilla's store lets Vimana run no bookmarklets. Open this one from Firefox's own bookmarks.
plugin.notInPackage: Kept, but not run in this package (:help store-packages).

permissionTitle.clipboardRead: Read the clipboard
permission.clipboardRead: >-
  It is used only when you paste with Vimana: to open the address on the clipboard, to insert the register +, and for a
  paste that a macro plays or that you type while a command is still running.
permissionTitle.searchSuggestions: Send search terms for suggestions
permission.searchSuggestions: >-
  It lets Vimana send what you type in the :open line to the search engines in 'suggestengines', to show their
  suggestions. Nothing goes to anyone else.
omnibar.needsConsent: Suggestions need your consent to send search terms. Allow that under Permissions in :options.

companion.needsConsent: >-
  The companion waits for your consent to give it addresses, page text and other data, which stay on this computer. Run :companion.
companion.forbidden: The companion does not know this Vimana's id. Run "vimana install --extension-id {id}" in a terminal.
doctor.ids: >-
  These extension ids may connect: {ids}. If the browser's page of extensions shows another for Vimana, run
  "vimana install --extension-id ID".

manual.synonyms.store_packages: store package chrome web store edge addons mozilla amo differences consent
