command.javascript: Ejecutar JavaScript en esta página y mostrar el resultado
flag.javascript.page: Ejecutarlo en el contexto de la propia página, con sus variables
flag.javascript.function: Ejecutarlo como cuerpo de una función, con las variables args, bang, count y editor
flag.javascript.args: El valor de la variable args
flag.javascript.insert: Escribir el resultado
flag.js: El lado derecho es JavaScript
command.bookmarklet: Ejecutar un bookmarklet por su título
command.userscript: Ejecutar JavaScript cada vez que se carguen las páginas de un sitio, o listar esos scripts
flag.userscript.name: Su nombre, si un sitio tiene varios
flag.userscript.file: Leer el código de este archivo o script guardado
flag.userscript.page: Ejecutarlo en el contexto de la propia página
flag.userscript.start: Ejecutarlo antes que los scripts de la página
flag.userscript.frames: Ejecutarlo también en los marcos
command.deluserscript: Quitar un script de usuario
command.plugins: Listar los complementos
command.loadplugins: Cargar los complementos nuevos o modificados; con !, todos
command.runtime: Ejecutar un archivo de la primera carpeta de 'runtimepath' que lo tenga. Con !, de todas las carpetas que lo tengan
command.plugincall: Ejecutar una función de un complemento. Vimana lo usa para las asignaciones, las pistas y los eventos del complemento
flag.plugincall.event: El evento para el que se ejecuta
option.runtimepath: Las carpetas en las que :runtime busca archivos. Los complementos se cargan desde plugin/ en cada una
permission.userScripts: Permite que Vimana ejecute el JavaScript que le des, en :js, bookmarklets, scripts de usuario y complementos.

script.off: JavaScript está desactivado. Activa "Permitir secuencias de comandos del usuario" (Allow user scripts) en los detalles de Vimana, en la página de extensiones del navegador.
script.offInFirefox: Tus scripts no se ejecutan, porque JavaScript está desactivado. Ejecuta ":js 1" para permitirlo.
script.oldBrowser: Este navegador es demasiado antiguo para ejecutar JavaScript a petición. Hace falta Chromium 135 o Firefox 153.
script.noPage: No se puede ejecutar JavaScript en esta página. {cause}
script.failedIn: '{owner}: {text}'
script.unfinished: Falta una línea que solo contenga "{marker}" para terminar el JavaScript.
script.notInRc: En el rc, :js crea definiciones para todas las páginas. Para ejecutar código en un sitio, usa :userscript.
script.notInCmdline: Una abreviatura de la línea de comandos no puede ser JavaScript. Usa :iabbrev.
script.noBookmarklet: Ningún bookmarklet tiene el título "{title}".{near}

userscript.title: Scripts de usuario
userscript.none: No hay ningún script de usuario así.
userscript.unknown: No existe el script de usuario "{name}".{near}
userscript.twoSources: Un script de usuario lleva o bien -file o bien su código.

plugin.title: Complementos
plugin.intro: Un complemento es un script que añade comandos, teclas y opciones. Puede hacer todo lo que tú puedes hacer con Vimana, en todos los sitios, así que añade solo aquellos en los que confíes.
plugin.owner: Complemento {name}
plugin.command: Un comando del complemento {plugin}
plugin.state: Estado
plugin.loaded: Cargado
plugin.off: Desactivado
plugin.waiting: Aún sin cargar. Hace falta que JavaScript esté permitido y que haya una página web abierta.
plugin.slow: No terminó de cargarse en cinco segundos.
plugin.none: No hay complementos. Añádelos en la página de opciones o en la carpeta plugin del programa auxiliar.
plugin.loadedNames: 'Cargados: {names}'
plugin.someFailed: 'Sin cargar: {names}. {cause}'
plugin.unknown: No hay ningún complemento "{name}" activado.
plugin.notInPath: Ninguna carpeta de 'runtimepath' contiene {file}.
plugin.badName: Un nombre empieza por una letra y solo tiene letras, dígitos y "_".
plugin.badPluginName: '"{name}" no sirve como nombre de complemento. Usa letras, dígitos, ".", "-" y "_".'
plugin.taken: '{owner} ya usa ese nombre.'
plugin.malformed: Su "{field}" falta o es de un tipo incorrecto.
plugin.hidden: '{file} no se carga, porque la página de opciones tiene un complemento "{name}".'
plugin.exists: Ya existe un complemento "{name}".
plugin.changedMeanwhile: No se guardó, porque entretanto "{name}" cambió en otro lugar.
plugin.tooMuchData: Un complemento puede guardar hasta 1 MB de datos.
plugin.allow: Permitir JavaScript
plugin.new: Nuevo complemento
plugin.fromFile: Añadir un complemento desde un archivo .js
plugin.source: El código del complemento
plugin.edit: Editar
plugin.view: Ver
plugin.save: Guardar
plugin.close: Cerrar
plugin.remove: Quitar
plugin.discard: ¿Descartar los cambios que no has guardado?
plugin.confirmRemove: ¿Quitar "{name}" y sus datos?
plugin.examples: Ejemplos
plugin.add: Añadir {name}
plugin.yours: Tus complementos
plugin.noneYet: Todavía no tienes complementos.
plugin.synonyms: extensiones scripts JavaScript
plugin.guide: Cómo escribir un complemento
plugin.needsScripts: Los complementos solo se ejecutan mientras permitas que Vimana ejecute tu JavaScript.
