command.tabnext: Ir a la pestaña siguiente, o a la que tenga este número
command.tabprevious: Ir a la pestaña anterior
command.tabfirst: Ir a la primera pestaña o, con un contador, a la que tiene ese número
command.tablast: Ir a la última pestaña
command.buffer: 'Ir a una pestaña por su número, o por palabras de su título o su dirección. # es la pestaña que usaste antes'
command.tabs: Listar las pestañas
command.tabnew: Abrir una pestaña nueva
command.tabduplicate: Duplicar la pestaña
command.tabclose: Cerrar la pestaña. Con !, aunque esté fijada
command.quit: Cerrar la pestaña. Si es la última, cerrar el navegador
command.tabonly: Cerrar las demás pestañas. Con !, también las fijadas
command.lclose: Cerrar las pestañas de la izquierda. Con !, también las fijadas
command.rclose: Cerrar las pestañas de la derecha. Con !, también las fijadas
command.winclose: Cerrar la ventana
command.quitall: Cerrar todas las ventanas
command.undo: Reabrir la última pestaña cerrada, o una de la lista
command.undolist: Listar las pestañas cerradas
command.tabmove: Mover la pestaña a una posición, o +N o -N puestos. Con !, continuar por el otro extremo
command.tabdetach: Mover la pestaña a una ventana nueva
command.tabattach: Mover la pestaña a otra ventana
command.tabdo: Ejecutar un comando en cada pestaña
command.pin: Fijar o soltar la pestaña. Con !, fijarla siempre
command.pin.on: Fijar la pestaña
command.pin.off: Soltar la pestaña
command.mute: Silenciar la pestaña o devolverle el sonido. Con !, silenciarla siempre
command.mute.on: Silenciar la pestaña
command.mute.off: Reactivar el sonido de la pestaña
command.suspend: Suspender la pestaña hasta que se vuelva a mostrar
command.zoom: Ajustar el zoom a un porcentaje, en +N o -N, o en un paso
command.zoom.in: Acercar
command.zoom.out: Alejar
command.zoom.reset: Restablecer el zoom
command.tabgroup: Poner la pestaña en un grupo. Si el grupo no existe, se crea
command.tabungroup: Sacar la pestaña de su grupo
command.mksession: Guardar las pestañas abiertas como una sesión con nombre. Con !, reemplazar la sesión que tenga ese nombre
command.session: Abrir una sesión guardada. Con !, cerrar las pestañas que no forman parte de ella
command.sessions: Listar las sesiones guardadas
command.delsession: Eliminar una sesión guardada
command.wqall: Guardar la sesión y cerrar todas las ventanas

flag.tabgroup.color: El color del grupo
flag.tabgroup.collapse: Contraer el grupo
flag.tabgroup.expand: Expandir el grupo
permission.tabGroups: Se usa para nombrar, colorear y contraer grupos de pestañas.

shortcut.tabnext: Ir a la pestaña siguiente
shortcut.tabprevious: Ir a la pestaña anterior

start.title: Nueva pestaña

session.title: Sesiones
session.holds: Contiene
session.size: 'pestañas: {tabs}, ventanas: {windows}'
session.saved: Se guardó la sesión "{name}" ({size}).
session.savedPrivately: Se guardó la sesión "{name}" ({size}) hasta que se cierren las ventanas privadas.
session.deleted: Se eliminó la sesión "{name}".
session.exists: La sesión "{name}" ya existe. Usa :mksession! para reemplazarla.
session.unknown: No existe la sesión "{name}".{near}
session.none: No hay ninguna sesión guardada. :mksession guarda una.
session.badName: '"{name}" no sirve como nombre de sesión. Usa letras, dígitos, puntos, guiones y guiones bajos.'
session.refused: 'El navegador se negó a abrir estas pestañas de la sesión: {urls}'
session.privateQuit: Una sesión de ventanas privadas se perdería al salir.

tabs.title: Pestañas
tabs.closedTitle: Pestañas cerradas
tabs.number: Número
tabs.pageTitle: Título
tabs.address: Dirección
tabs.state: Estado
tabs.pinned: fijada
tabs.muted: silenciada
tabs.audible: sonando
tabs.suspended: suspendida
tabs.window: '{title} (pestañas: {count})'
tabs.closedWindow: 'Ventana: {title} (pestañas: {count})'
tabs.zoom: Zoom al {percent}%
tabs.zoomReset: Zoom restablecido.
tabs.nowMuted: Silenciada.
tabs.nowUnmuted: Sonido reactivado.
tabs.manyMuted: 'Pestañas silenciadas: {muted}; con el sonido reactivado: {unmuted}.'
tabs.pinnedKept: 'Pestañas fijadas que siguen abiertas: {count}. Añade ! para cerrarlas también.'
tabs.guarded: Las pestañas fijadas no se cierran. Añade ! al comando o activa 'closablepinnedtabs'.
tabs.noneToClose: Ahí no hay ninguna pestaña que cerrar.
tabs.noneClosed: No queda ninguna pestaña cerrada que reabrir.
tabs.noSuchClosed: Ninguna pestaña cerrada coincide con "{text}".
tabs.noOther: No hay otra pestaña.
tabs.noOtherWindow: No hay otra ventana.
tabs.noSuchWindow: No existe la ventana {number}; hay {total}.
tabs.sameWindow: La pestaña ya está en esa ventana.
tabs.rangeAndName: Indica un rango o una pestaña, pero no ambos.
tabs.tooMany: Se abrirían {count} pestañas; el límite es de {limit} a la vez.
tabs.badPlace: '"{text}" no es una posición. Indica un número, +N, -N o $.'
tabs.badZoom: '"{text}" no es un nivel de zoom. Indica un porcentaje, +N, -N, in, out o reset.'
tabs.failedIn: 'Falló en {count} de {total} pestañas: {cause}'
tabs.suspendOnly: No se puede suspender la única pestaña de una ventana.
tabs.cannotSuspend: 'El navegador se negó a suspender una pestaña: {cause}'
tabs.pinnedInGroup: Una pestaña fijada no puede estar en un grupo. Suéltala primero.
tabs.noGroup: La pestaña no está en ningún grupo.
tabs.cannotOpen: 'El navegador se negó a abrir {url}: {cause}'
tabs.badNewTabUrl: '"{url}" no es una URL completa, como https://example.com/.'

option.activate: Qué pestañas nuevas pasan al primer plano
option.activate.homepage: La página principal
option.activate.quickmark: Una marca rápida
option.activate.tabopen: Una pestaña de :tabopen
option.activate.paste: Una pestaña para texto pegado
option.tabnewposition: Dónde se abre una pestaña nueva
option.tabnewposition.right: A la derecha de esta
option.tabnewposition.left: A la izquierda de esta
option.tabnewposition.start: Al principio
option.tabnewposition.end: Al final
option.newtaburl: Lo que muestra una pestaña nueva; vacía para la página de inicio de Vimana, about:newtab para la del navegador
option.tabclosefocus: Qué pestaña pasa al primer plano al cerrar esta
option.tabclosefocus.browser: La que elija el navegador
option.tabclosefocus.right: La de la derecha
option.tabclosefocus.left: La de la izquierda
option.tabclosefocus.previous: La que estaba antes en primer plano
option.tabcycle: Al ir a la pestaña siguiente o anterior, continuar por el otro extremo
option.tabskip: Qué pestañas se saltan al ir a la siguiente o a la anterior
option.tabskip.restricted: Páginas donde el navegador no permite extensiones
option.tabskip.disabled: Sitios donde Vimana está desactivado
option.tabskip.suspended: Pestañas que no están cargadas
option.closablepinnedtabs: Permitir que los comandos cierren pestañas fijadas sin !
option.quitonlasttabclose: Cerrar la última de todas las pestañas cierra el navegador, en lugar de dejar una pestaña nueva
command.winonly: Cerrar las demás ventanas
command.undoall: Reabrir todas las pestañas y ventanas de la lista de cerradas
flag.mute.others: Todas las demás pestañas, en todas las ventanas
option.suspendtimeout: Descargar de la memoria una pestaña estos milisegundos después de dejarla, salvo que reproduzca algo, esté fijada o tenga texto que escribiste. Con 0, nunca se descargan

command.addons: Abrir la lista de extensiones del navegador
command.preferences: Abrir los ajustes del navegador. Con !, sus ajustes experimentales
command.dialog: Abrir una de las páginas propias del navegador
command.dialog.addons: Extensiones
command.dialog.preferences: Ajustes
command.dialog.downloads: Descargas
command.dialog.bookmarks: Marcadores
command.dialog.history: Historial
command.dialog.passwords: Contraseñas
command.dialog.searchengines: Buscadores
command.dialog.privacy: Ajustes de privacidad
command.dialog.shortcuts: Los atajos de las extensiones
command.dialog.config: Ajustes experimentales
command.dialog.about: La versión del navegador
dialog.forbidden: Firefox no deja que ninguna extensión abra {url}. Escríbelo en su barra de direcciones.
dialog.library: Firefox no deja que ninguna extensión abra su Catálogo. :{command} lista lo mismo.
