command.companion: Activar el programa auxiliar y mostrar su estado
command.companion.off: Desactivar el programa auxiliar
command.companion.restart: Reiniciar el host del programa auxiliar
command.companion.pull: Reemplazar el rc por el archivo del disco
command.companion.push: Reemplazar el archivo del disco por el rc
command.editor: Editar el campo de texto en tu propio editor
command.run: Ejecutar un programa con argumentos, sin shell
command.cd: Cambiar la carpeta en la que se inician los programas y se buscan los archivos
command.pwd: Mostrar la carpeta en la que se inician los programas
command.docs: Abrir un conjunto de documentos de tus carpetas de documentación, o listarlos
command.hint.program: Pasar la dirección de un enlace a un programa
shell.about: Ejecutar una línea en el shell; :!! repite la última
option.editor: El editor que se ejecuta, con sus argumentos. <file>, <line> y <column> se rellenan. Si está vacía, se usa $VISUAL o un editor habitual
option.shell: El shell para :! y :shellex. Si está vacía, $SHELL, o cmd.exe en Windows
option.shellcmdflag: Los argumentos que hacen que el shell ejecute una línea, como -c. Si está vacía, se usan los habituales de ese shell
option.docsdir: Las carpetas en las que buscan :docs y "vimana open", antes que en las de $DOCS_DIR
permission.nativeMessaging: 'Permite que Vimana se comunique con su programa auxiliar, "vimana", en este equipo: para iniciar tu editor, ejecutar tus comandos de shell, leer tu vimanarc y aceptar control remoto. Con este permiso, cualquier comando de Vimana puede hacer todo lo que tú puedes hacer.'

companion.off: Esto necesita el programa auxiliar. Ejecuta "vimana install" en una terminal y después :companion aquí.
companion.notStarted: El programa auxiliar tiene permiso, pero aún no se ha iniciado. Ejecuta :companion.
companion.notInstalled: El programa auxiliar no está instalado para este navegador. Ejecuta "vimana install" en una terminal.
companion.broken: El programa auxiliar no se inició. Ejecuta "vimana doctor" en una terminal. {cause}
companion.otherVersion: El programa auxiliar tiene la versión {version}, que no es compatible con este Vimana. Actualiza ambos y ejecuta "vimana install".
companion.crashed: El programa auxiliar se detuvo y volverá a iniciarse cuando haga falta. Su archivo de registro es {log}.
companion.stopped: Se detuvo el programa auxiliar.
companion.nowOff: El programa auxiliar está desactivado.
companion.status: Programa auxiliar {version}, proceso {pid}. {rc}

rcfile.absent: No existe {path}; ":companion push" lo crea.
rcfile.inStep: El rc coincide con {path}.
rcfile.behind: No se pudo escribir el rc en {path}.
rcfile.conflict: Cambiaron tanto el rc como {path}, y no se sobrescribe ninguno. Conserva el archivo con ":companion pull", o el rc del navegador con ":companion push".
rcfile.loaded: Se cargó {path}.

file.missing: No existe el archivo {path}.
file.noFolder: No existe la carpeta {path}.
file.exists: '{path} ya existe. Añade ! para reemplazarlo.'
file.written: Se escribió {path}.
file.notFile: No es un archivo normal.
file.tooLarge: Ocupa más de 16 MB.
file.unreadable: 'No se pudo leer {path}: {cause}'
file.unwritable: 'No se pudo escribir {path}: {cause}'

shell.output: Salida
shell.shortened: '{name} (solo el final de su salida)'
shell.running: '"{name}" sigue en ejecución.'
shell.failed: '"{name}" falló con el código {status}.'
shell.killed: '"{name}" terminó por la señal {status}.'
shell.notFound: No se encuentra el programa "{program}" desde {folder}. Si tu terminal lo encuentra, ejecuta allí "vimana install" y reinicia el navegador.
shell.cannotStart: 'No se pudo iniciar "{program}": {cause}'
shell.noPrevious: Todavía no se ha ejecutado ningún comando de shell.
shell.noPreviousFolder: No hay una carpeta anterior.
shell.noPageText: El texto de la página no se puede pasar de forma segura en una línea para este shell. Usa :run.

editor.noField: Ningún campo de texto tiene el foco.
editor.password: Las contraseñas no se escriben en archivos.
editor.busy: Este campo ya está abierto en un editor.
editor.none: No se encontró ningún editor. Indica uno, como en ":set editor='xterm -e vim'".
editor.lost: El campo desapareció o no aceptó el texto. Tu texto se conserva en {file}
editor.kept: '{cause} Tu texto se conserva en {file}'
editor.hasty: El editor terminó de inmediato. Debe quedarse en primer plano, como hacen "gvim -f" y "code --wait".

docs.title: Documentación
docs.none: No se encontró documentación. Indica sus carpetas en 'docsdir' o $DOCS_DIR.
docs.noFolders: No hay dónde buscar "{name}". Indica tus carpetas de documentación en 'docsdir' o $DOCS_DIR.
docs.unknown: No existe "{name}" en {folders}.{near}
docs.ambiguous: '"{name}" puede ser cualquiera de estos: {names}.'
docs.refused: El navegador no permite que Vimana abra {url}. Dale acceso a los archivos locales en su configuración, o usa "vimana open".

prompt.noPage: Vimana no puede hacer preguntas en esta página.
prompt.confirm: '{question} [s/N]'
prompt.yes: s,sí,si,y,yes

remote.none: No hay ningún navegador conectado. Inicia uno que tenga Vimana y ejecuta :companion en él.
remote.unknown: 'Ningún navegador conectado es "{browser}". Están conectados: {names}.'
remote.several: 'Hay varios navegadores conectados: {names}. Elige con --browser, o usa --all.'
remote.gone: El navegador se desconectó.
remote.exposed: '{folder} no es una carpeta tuya a la que solo tú tengas acceso, así que no se usa para el control remoto.'
remote.malformed: El navegador no entiende esta solicitud. Actualiza Vimana y su programa auxiliar.
remote.noTab: No existe la pestaña {number}.
remote.nameTaken: Ya existe un comando "{name}".
remote.bound: Avisar al programa que ejecutó "vimana bind"
remote.listening: Escuchando.
command.external: Pasar la dirección de esta página, o lo que hay bajo el puntero, al programa de 'externalcommand'
option.externalcommand: El programa de :external, con sus primeros argumentos
external.noProgram: Indica primero un programa, como en :set externalcommand=mpv
external.dash: El texto empieza con un guion, así que el programa lo tomaría por una opción.
