command.companion: Turn the companion on, and show its state
command.companion.off: Turn the companion off
command.companion.restart: Start the companion's host afresh
command.companion.pull: Replace the rc with the file on disk
command.companion.push: Replace the file on disk with the rc
command.editor: Edit the text field in your own editor
command.run: Run a program with arguments, without a shell
command.cd: Change the folder in which programs start and files are found
command.pwd: Show the folder in which programs start
command.docs: Open a set of documents from your documentation folders, or list them
command.hint.program: Hand a link's address to a program
shell.about: Run a line in the shell; :!! runs the last one again
option.editor: The editor to run, with its arguments. <file>, <line> and <column> are filled in. When empty, $VISUAL or a common editor is used
option.shell: The shell for :! and :shellex. Empty means $SHELL, or cmd.exe on Windows
option.shellcmdflag: The arguments that make the shell run a line, such as -c. When empty, the usual ones for the shell are used
option.docsdir: The folders in which :docs and "vimana open" look, ahead of those in $DOCS_DIR
permission.nativeMessaging: >-
  It lets Vimana talk to its companion, the "vimana" program on this computer: to start your editor, run your shell
  commands, read your vimanarc and take remote control. With it, any Vimana command can do all that you can.

companion.off: This needs the companion. Run "vimana install" in a terminal, then :companion here.
companion.notStarted: The companion is allowed, but not started yet. Run :companion.
companion.notInstalled: The companion is not installed for this browser. Run "vimana install" in a terminal.
companion.broken: The companion did not start. Run "vimana doctor" in a terminal. {cause}
companion.otherVersion: The companion is version {version}, which does not fit this Vimana. Update both, then run "vimana install".
companion.crashed: The companion has stopped, and starts again when it is next needed. Its log is {log}.
companion.stopped: The companion was stopped.
companion.nowOff: The companion is off.
companion.status: Companion {version}, process {pid}. {rc}

rcfile.absent: There is no {path}; ":companion push" creates it.
rcfile.inStep: The rc is in step with {path}.
rcfile.behind: The rc could not be written to {path}.
rcfile.conflict: >-
  The rc and {path} have both changed, and neither is overwritten. Keep the file with ":companion pull", or the
  browser's with ":companion push".
rcfile.loaded: Loaded {path}.

file.missing: There is no file {path}.
file.noFolder: There is no folder {path}.
file.exists: '{path} exists. Add ! to replace it.'
file.written: Wrote {path}.
file.notFile: It is not a plain file.
file.tooLarge: It is larger than 16 MB.
file.unreadable: 'Could not read {path}: {cause}'
file.unwritable: 'Could not write {path}: {cause}'

shell.output: Output
shell.shortened: '{name} (only the end of its output)'
shell.running: '"{name}" is still running.'
shell.failed: '"{name}" failed with status {status}.'
shell.killed: '"{name}" was ended by {status}.'
shell.notFound: Cannot find the program "{program}" from {folder}. If your terminal finds it, run "vimana install" there, and restart the browser.
shell.cannotStart: 'Could not start "{program}": {cause}'
shell.noPrevious: No shell command has been run yet.
shell.noPreviousFolder: There is no previous folder.
shell.noPageText: Page text cannot be passed safely in a line for this shell. Use :run.

editor.noField: No text field has the focus.
editor.password: A password is not written to a file.
editor.busy: This field is already open in an editor.
editor.none: No editor was found. Name one, as in ":set editor='xterm -e vim'".
editor.lost: The field has gone, or would not take the text. Your text is kept in {file}
editor.kept: '{cause} Your text is kept in {file}'
editor.hasty: The editor ended at once. It must stay in the foreground, as "gvim -f" and "code --wait" do.

docs.title: Documentation
docs.none: No documentation was found. Name its folders in 'docsdir' or $DOCS_DIR.
docs.noFolders: There is nowhere to look for "{name}". Name your documentation folders in 'docsdir' or $DOCS_DIR.
docs.unknown: There is no "{name}" in {folders}.{near}
docs.ambiguous: '"{name}" could be any of {names}.'
docs.refused: The browser does not let Vimana open {url}. Allow it access to local files in its settings, or use "vimana open".

prompt.noPage: Vimana cannot ask a question on this page.
prompt.confirm: '{question} [y/N]'
prompt.yes: y,yes

remote.none: No browser is connected. Start one that has Vimana, and run :companion in it.
remote.unknown: 'No connected browser is "{browser}". These are: {names}.'
remote.several: 'Several browsers are connected: {names}. Choose with --browser, or --all.'
remote.gone: The browser has gone.
remote.exposed: '{folder} is not a folder of yours that only you can enter, so it is not used for remote control.'
remote.malformed: The browser does not understand this request. Update Vimana and its companion.
remote.noTab: There is no tab {number}.
remote.nameTaken: There is already a command "{name}".
remote.bound: Tell the program that ran "vimana bind"
remote.listening: Listening.
command.external: Give this page's address, or what is under the pointer, to the program in 'externalcommand'
option.externalcommand: The program for :external, with its first arguments
external.noProgram: Name a program first, as in :set externalcommand=mpv
external.dash: The text starts with a dash, so the program would take it for an option.
