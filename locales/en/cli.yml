cli.usage: |
  Usage: vimana COMMAND [ARGUMENT...]

    open        start a browser with Vimana, on a file, an address or a set of documents
    install     let browsers start the companion
    uninstall   undo that
    doctor      check the installation

    check       print an rc in normal form, its errors and warnings
    import      translate another tool's configuration

    list        list the connected browsers
    exec        run Ex commands in a browser
    get         print its address, title, tabs or an option
    hook        print its events as they happen
    bind        print the uses of some keys and commands
    prompt      ask for a line of text in it
    confirm     ask yes or no in it

  "vimana help COMMAND" says more. The exit status is 0 for success, 1 for failure or no, 2 for wrong usage, and 3
  when there is no browser to talk to.
cli.usage.open: |
  Usage: vimana open [OPTION...] [PATH | URL | NAME]...

  NAME is looked for in the folders of 'docsdir' and $DOCS_DIR.

    -b, --browser NAME   chromium, chrome, brave, edge or firefox; otherwise the first of these that is found
    --firefox            the same as --browser firefox
    --width N, --height N
    --profiles FOLDER    where to keep the profile of each browser
    --print              print the addresses, and start nothing
cli.usage.install: |
  Usage: vimana install [OPTION...] [chromium | chrome | brave | edge | firefox]...

  Without a name, it installs for each of these that is found.

    --extension-id ID        also admit this id, for a Vimana that came from a store for Chromium's family
    --user-data-dir FOLDER   also install for a browser that is started with that option
cli.usage.uninstall: |
  Usage: vimana uninstall [chromium | chrome | brave | edge | firefox]...

  Your vimanarc, plugins and profiles stay.
cli.usage.doctor: 'Usage: vimana doctor'
cli.usage.check: |
  Usage: vimana check [FILE | -]

  Without a file, it checks your vimanarc. Errors make the exit status 1.
  Warnings, about mappings that are probably mistakes, do not change it.
cli.usage.import: |
  Usage: vimana import [--format NAME] [--encoding NAME] FILE | -

  The format and the encoding are detected unless they are named.
cli.usage.list: |
  Usage: vimana list [--json]

  Each line has a browser's id, its name and its number of tabs.
cli.usage.exec: |
  Usage: vimana exec [-b BROWSER | --all] [--json] [COMMAND...] [-- TEXT...]

  Without a command, it runs each line of standard input. Each TEXT is added as one argument that is never read as Ex.
cli.usage.get: |
  Usage: vimana get [-b BROWSER | --all] [--json] url [TAB] | title [TAB] | tabs | option NAME

  A line of "tabs" has the window, the tab's number, * if it is active, its address and its title.
cli.usage.hook: |
  Usage: vimana hook [-b BROWSER | --all] [--json] EVENT...

  The events are those of :autocmd, or * for all. Each line has the event, the tab's number, its address, its title and
  the modes, state or file. The event Execute, which * leaves out, gives each command that you run.
cli.usage.bind: |
  Usage: vimana bind [-b BROWSER | --all] [--json] NAME:KEYS...

  While it runs, :NAME is a command and KEYS run it; with NAME:none, no keys do. Each line has the name, the tab's
  number, its address, its title, and the count and arguments.
cli.usage.prompt: 'Usage: vimana prompt [-b BROWSER] [--json] [--text DEFAULT | --password] QUESTION'
cli.usage.confirm: 'Usage: vimana confirm [-b BROWSER] QUESTION'

cli.unknown: There is no command "{name}".{near} "vimana help" lists them.
cli.hostDescription: The companion of Vimana
cli.badId: '"{id}" is no extension id, which is 32 letters from a to p.'
cli.badSize: '"{value}" is no size in pixels.'
cli.noBrowserFound: No browser was found. Name one, as in "vimana install firefox".
cli.noDisplay: 'There is no display to open a browser on: neither DISPLAY nor WAYLAND_DISPLAY is set.'
cli.installed: 'Installed for {browser}: {manifest}'
cli.nextStep: Now run :companion in the browser.
cli.uninstalled: 'Removed for {browser}: {manifest}'
cli.nothingInstalled: Nothing was installed.
cli.warning: 'warning: {message}'
cli.notFetched: '{url} is not fetched, and so not checked.'
cli.opened: Vimana is running in {program}, with the profile {profile}.
cli.alreadyOpen: Passed to the browser that is running with the profile {profile}.

doctor.ok: ok
doctor.fault: FAULT
doctor.versions: Vimana {version} on Node {node}
doctor.notInstalled: The host is not installed. Run "vimana install".
doctor.manifest: '{browser}: {manifest}'
doctor.badManifest: '{browser}: {manifest} is missing or has been changed. Run "vimana install".'
doctor.otherLauncher: '{path} is missing or out of date, or starts another copy of Node or of Vimana. Run "vimana install".'
doctor.answers: '{path} starts the host.'
doctor.silent: '{path} does not start a host that answers. Run it by hand, and see {log}.'
doctor.noRc: There is no {path}, so the rc is kept in the browser alone.
doctor.rc: '{path} has no errors.'
doctor.badRc: 'Errors in {path}: {count}. "vimana check" lists them.'
doctor.noneRunning: No browser is connected. If one is open, run :companion in it.
doctor.running: '{browser} is connected, with the id {id}.'
doctor.stuck: '{browser}, with the id {id}, does not answer.'
