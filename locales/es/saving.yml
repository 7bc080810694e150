command.screenshot: Guardar una imagen de lo que hay en pantalla. Con !, sobrescribir el archivo que tenga el mismo nombre
flag.screenshot.full: La página entera
flag.screenshot.hint: Un elemento, elegido por su etiqueta
flag.screenshot.region: Una parte de la pantalla, como ancho,alto,x,y
flag.screenshot.clipboard: Al portapapeles en vez de a un archivo
flag.screenshot.ask: Elegir el lugar en el diálogo del navegador
command.write: Guardar la página. Con !, sobrescribir el archivo que tenga el mismo nombre. En el editor del rc, guardar su texto
flag.write.format: html o mhtml para la página tal como está, o source para lo que envía el servidor
flag.write.ask: Elegir el lugar en el diálogo del navegador
command.print: Abrir el diálogo de impresión del navegador
command.downloads: Listar las descargas o actuar sobre una. Un número o unas palabras eligen cuál, y se toma la última que coincide. Con !, todas las acciones salvo show toman todas las que coinciden
command.downloads.pause: Pausar una descarga
command.downloads.resume: Reanudar una descarga pausada o fallida
command.downloads.cancel: Cancelar una descarga
command.downloads.show: Mostrar un archivo descargado en su carpeta
command.downloads.clear: Quitar una descarga de la lista y conservar su archivo

screenshot.title: Captura
screenshot.saved: '{width}×{height} píxeles guardados como {path}'
screenshot.cut: '{text}. El resto es demasiado grande para una imagen, o no se puede traer a la vista.'
screenshot.badRegion: '"{text}" no es una región. Escribe ancho,alto,x,y, como en 400,300,0,0.'
screenshot.offScreen: Nada de eso está en pantalla.
screenshot.oneSubject: Indica solo una de -full, -hint y -region.
screenshot.onePlace: Una captura va al portapapeles o a un archivo, no a ambos.
screenshot.notInFront: La pestaña debe seguir en primer plano durante la captura.
screenshot.refused: 'El navegador no permite capturar esta página: {cause}'
write.saved: Guardada como {path}
write.partly: 'Guardada como {path}. Imágenes y hojas de estilo que no se pudieron obtener y quedan como enlaces: {count}.'
write.noMhtml: Firefox no puede escribir MHTML. -format=html también da un solo archivo.
write.browserPage: Esta página es del navegador o de una extensión, y no tiene código fuente que descargar.
write.noAnswer: El navegador no terminó de guardar esta página en un minuto. Prueba :write -format=html.
write.refused: 'El navegador se negó a guardar esta página: {cause}'
print.notInFront: Solo se puede imprimir la pestaña en primer plano.

downloads.title: Descargas
downloads.file: Archivo
downloads.state: Estado
downloads.progress: Progreso
downloads.state.running: en curso
downloads.state.paused: en pausa
downloads.state.done: terminada
downloads.state.cancelled: cancelada
downloads.state.failed: fallida
downloads.share: '{percent}% de {size}'
downloads.left: '{text}, faltan {time}'
downloads.none: No hay descargas.
downloads.nothing: No hay ninguna descarga para "{action}".
downloads.noMatch: No hay ninguna descarga para "{action}" que coincida con "{text}". :downloads las lista.
downloads.refused: 'El navegador rechazó "{action}" para {name}: {cause}'
downloads.several: '{count} descargas'
downloads.did.pause: 'En pausa: {name}'
downloads.did.resume: 'Se reanuda: {name}'
downloads.did.cancel: 'Se cancela: {name}'
downloads.did.show: Se muestra {name} en su carpeta
downloads.did.clear: 'Se quita de la lista: {name}'
downloads.outside: '"{path}" está fuera de la carpeta de descargas, la única en la que puede escribir una extensión. Con -ask puedes elegir cualquiera.'
downloads.badName: 'Los navegadores rechazan el nombre "{path}". No puede ser muy largo, empezar o acabar en punto, ni contener : * ? " < > | % ~'
downloads.notSaved: 'No se guardó {name}: {cause}'
