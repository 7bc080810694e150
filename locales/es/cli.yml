cli.usage: |
  Uso: vimana COMANDO [ARGUMENTO...]

    open        iniciar un navegador con Vimana, en un archivo, una dirección o un conjunto de documentos
    install     permitir que los navegadores inicien el programa auxiliar
    uninstall   deshacer lo anterior
    doctor      comprobar la instalación

    check       mostrar un rc en forma normalizada, sus errores y avisos
    import      traducir la configuración de otra herramienta

    list        listar los navegadores conectados
    exec        ejecutar comandos Ex en un navegador
    get         mostrar su dirección, su título, sus pestañas o una opción
    hook        mostrar sus eventos a medida que ocurren
    bind        mostrar cada uso de ciertas teclas y comandos
    prompt      pedir en él una línea de texto
    confirm     hacer en él una pregunta de sí o no

  "vimana help COMANDO" da más detalles. El código de salida es 0 si todo va bien, 1 si falla o la respuesta es no,
  2 si el uso es incorrecto y 3 si no hay ningún navegador con el que comunicarse.
cli.usage.open: |
  Uso: vimana open [OPCIÓN...] [RUTA | URL | NOMBRE]...

  NOMBRE se busca en las carpetas de 'docsdir' y $DOCS_DIR.

    -b, --browser NOMBRE   chromium, chrome, brave, edge o firefox; si no se indica, el primero que se encuentre
    --firefox              lo mismo que --browser firefox
    --width N, --height N
    --profiles CARPETA     dónde guardar el perfil de cada navegador
    --print                mostrar las direcciones, sin iniciar nada
cli.usage.install: |
  Uso: vimana install [OPCIÓN...] [chromium | chrome | brave | edge | firefox]...

  Sin un nombre, se instala para todos los que se encuentren.

    --extension-id ID         admitir también este id, para un Vimana de una tienda de la familia de Chromium
    --user-data-dir CARPETA   instalar también para un navegador que se inicie con esa opción
cli.usage.uninstall: |
  Uso: vimana uninstall [chromium | chrome | brave | edge | firefox]...

  Tu vimanarc, tus complementos y tus perfiles se conservan.
cli.usage.doctor: 'Uso: vimana doctor'
cli.usage.check: |
  Uso: vimana check [ARCHIVO | -]

  Sin un archivo, comprueba tu vimanarc. Con errores, el estado de salida es 1.
  Los avisos, sobre asignaciones probablemente equivocadas, no lo cambian.
cli.usage.import: |
  Uso: vimana import [--format NOMBRE] [--encoding NOMBRE] ARCHIVO | -

  El formato y la codificación se detectan, salvo que se indiquen.
cli.usage.list: |
  Uso: vimana list [--json]

  Cada línea contiene el id de un navegador, su nombre y su número de pestañas.
cli.usage.exec: |
  Uso: vimana exec [-b NAVEGADOR | --all] [--json] [COMANDO...] [-- TEXTO...]

  Sin un comando, ejecuta cada línea de la entrada estándar. Cada TEXTO se añade como un solo argumento, que nunca se
  interpreta como Ex.
cli.usage.get: |
  Uso: vimana get [-b NAVEGADOR | --all] [--json] url [PESTAÑA] | title [PESTAÑA] | tabs | option NOMBRE

  Cada línea de "tabs" contiene la ventana, el número de la pestaña, * si está activa, su dirección y su título.
cli.usage.hook: |
  Uso: vimana hook [-b NAVEGADOR | --all] [--json] EVENTO...

  Los eventos son los de :autocmd, o * para todos. Cada línea contiene el evento, el número de la pestaña, su
  dirección, su título y los modos, el estado o el archivo. El evento Execute, que * no incluye, da cada comando que
  ejecutas.
cli.usage.bind: |
  Uso: vimana bind [-b NAVEGADOR | --all] [--json] NOMBRE:TECLAS...

  Mientras está en marcha, :NOMBRE es un comando y TECLAS lo ejecuta; con NOMBRE:none, no tiene teclas. Cada línea
  contiene el nombre, el número de la pestaña, su dirección, su título, el contador y los argumentos.
cli.usage.prompt: 'Uso: vimana prompt [-b NAVEGADOR] [--json] [--text PREDETERMINADO | --password] PREGUNTA'
cli.usage.confirm: 'Uso: vimana confirm [-b NAVEGADOR] PREGUNTA'

cli.unknown: No existe el comando "{name}".{near} "vimana help" los lista.
cli.hostDescription: El programa auxiliar de Vimana
cli.badId: '"{id}" no es un id de extensión, que consta de 32 letras de la a a la p.'
cli.badSize: '"{value}" no es un tamaño en píxeles.'
cli.noBrowserFound: No se encontró ningún navegador. Indica uno, como en "vimana install firefox".
cli.noDisplay: 'No hay ninguna pantalla en la que abrir un navegador: no están definidas ni DISPLAY ni WAYLAND_DISPLAY.'
cli.installed: 'Instalado para {browser}: {manifest}'
cli.nextStep: Ahora ejecuta :companion en el navegador.
cli.uninstalled: 'Desinstalado para {browser}: {manifest}'
cli.nothingInstalled: No había nada instalado.
cli.warning: 'aviso: {message}'
cli.notFetched: '{url} no se descarga, así que no se comprueba.'
cli.opened: Vimana se está ejecutando en {program}, con el perfil {profile}.
cli.alreadyOpen: Se envió al navegador que se está ejecutando con el perfil {profile}.

doctor.ok: bien
doctor.fault: FALLO
doctor.versions: Vimana {version} en Node {node}
doctor.notInstalled: El host no está instalado. Ejecuta "vimana install".
doctor.manifest: '{browser}: {manifest}'
doctor.badManifest: '{browser}: {manifest} no existe o se ha modificado. Ejecuta "vimana install".'
doctor.otherLauncher: '{path} no existe, está anticuado o inicia otra copia de Node o de Vimana. Ejecuta "vimana install".'
doctor.answers: '{path} inicia el host.'
doctor.silent: '{path} no inicia un host que responda. Ejecútalo a mano y consulta {log}.'
doctor.noRc: No existe {path}, así que el rc solo se guarda en el navegador.
doctor.rc: '{path} no tiene errores.'
doctor.badRc: 'Errores en {path}: {count}. "vimana check" los lista.'
doctor.noneRunning: No hay ningún navegador conectado. Si tienes uno abierto, ejecuta :companion en él.
doctor.running: '{browser} está conectado, con el id {id}.'
doctor.stuck: '{browser}, con el id {id}, no responde.'
