command.javascript: Run JavaScript in this page, and show its result
flag.javascript.page: Run it in the page's own world, with the page's variables
flag.javascript.function: Run it as a function's body, with the variables args, bang, count and editor
flag.javascript.args: The value of the variable args
flag.javascript.insert: Type the result
flag.js: The right side is JavaScript
command.bookmarklet: Run a bookmarklet, by its title
command.userscript: Run JavaScript whenever a site's pages load, or list such scripts
flag.userscript.name: Its name, where a site has several
flag.userscript.file: Take the code from this file or stored script
flag.userscript.page: Run it in the page's own world
flag.userscript.start: Run it before the page's scripts
flag.userscript.frames: Run it in frames too
command.deluserscript: Remove a user script
command.plugins: List the plugins
command.loadplugins: Load the plugins that are new or have changed; with !, all of them
command.runtime: Run a file from the first folder in 'runtimepath' that has it. With !, run it from every folder that has it
command.plugincall: Run a function of a plugin. Vimana uses this for the plugin's mappings, hints and events
flag.plugincall.event: The event that it is run for
option.runtimepath: The folders in which :runtime looks for files. Plugins are loaded from plugin/ in each
permission.userScripts: It lets Vimana run the JavaScript that you give it, in :js, bookmarklets, user scripts and plugins.

script.off: JavaScript is off. Switch on "Allow user scripts" in Vimana's details on the browser's page of extensions.
script.offInFirefox: Your scripts are not run, as JavaScript is off. Run ":js 1" to allow it.
script.oldBrowser: This browser is too old to run JavaScript on demand. That takes Chromium 135 or Firefox 153.
script.noPage: JavaScript cannot run on this page. {cause}
script.failedIn: '{owner}: {text}'
script.unfinished: No line has just "{marker}" to end the JavaScript.
script.notInRc: In the rc, :js defines things for every page. To run code on a site, use :userscript.
script.notInCmdline: An abbreviation on the command line cannot be JavaScript. Use :iabbrev.
script.noBookmarklet: No bookmarklet has the title "{title}".{near}

userscript.title: User scripts
userscript.none: There is no such user script.
userscript.unknown: There is no user script "{name}".{near}
userscript.twoSources: Give a user script either -file or its code.

plugin.title: Plugins
plugin.intro: >-
  A plugin is a script that adds commands, keys and options. It can do all that you can do with Vimana, on every site,
  so add only what you trust.
plugin.owner: Plugin {name}
plugin.command: A command of the plugin {plugin}
plugin.state: State
plugin.loaded: Loaded
plugin.off: Off
plugin.waiting: Not loaded yet. That takes JavaScript to be allowed, and a web page to be open.
plugin.slow: It did not finish loading within five seconds.
plugin.none: There are no plugins. Add them on the options page, or to the companion's plugin folder.
plugin.loadedNames: 'Loaded: {names}'
plugin.someFailed: 'Not loaded: {names}. {cause}'
plugin.unknown: There is no plugin "{name}" that is on.
plugin.notInPath: No folder of 'runtimepath' has {file}.
plugin.badName: A name starts with a letter, and has only letters, digits and "_".
plugin.badPluginName: '"{name}" cannot name a plugin. Use letters, digits, ".", "-" and "_".'
plugin.taken: '{owner} already has that name.'
plugin.malformed: Its "{field}" is missing, or of the wrong type.
plugin.hidden: '{file} is not loaded, as the options page has a plugin "{name}".'
plugin.exists: There is already a plugin "{name}".
plugin.changedMeanwhile: Not saved, as "{name}" was changed elsewhere meanwhile.
plugin.tooMuchData: A plugin may keep 1 MB of data.
plugin.allow: Allow JavaScript
plugin.new: New plugin
plugin.fromFile: Add a plugin from a .js file
plugin.source: The plugin's code
plugin.edit: Edit
plugin.view: View
plugin.save: Save
plugin.close: Close
plugin.remove: Remove
plugin.discard: Drop the changes that you have not saved?
plugin.confirmRemove: Remove "{name}" and its data?
plugin.examples: Examples
plugin.add: Add {name}
plugin.yours: Your plugins
plugin.noneYet: You have no plugins yet.
plugin.synonyms: extensions add-ons scripts JavaScript
plugin.guide: How to write a plugin
plugin.needsScripts: Plugins run only while you allow Vimana to run your JavaScript.
