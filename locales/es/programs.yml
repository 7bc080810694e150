command.shellex: Ejecutar una línea en el shell, y ejecutar como comando cada línea que imprima
title.shellex: Ejecutar los comandos que imprime una línea del shell
option.downloadcommand: El programa que descarga un enlace o una imagen en lugar del navegador, con sus primeros argumentos. Recibe la dirección como último argumento
option.downloadall: Entregar también al programa de 'downloadcommand' las descargas que inician las páginas
title.option.downloadcommand: el programa para las descargas
title.option.downloadall: la entrega de todas las descargas a un programa
shellex.tooLong: '"{name}" imprimió demasiado, así que no se ejecutó nada.'
shellex.oldCompanion: Esta versión del programa auxiliar no distingue la salida de un programa de sus errores, así que no se ejecutó nada. Actualízalo.
downloads.handed: '{program} está descargando {url}'
downloads.programDone: '{program} ha descargado {url}'
downloads.programFailed: '{cause} No se descargó: {url}'
downloads.keptByBrowser: El navegador descarga este archivo por sí mismo. {cause}
downloads.needsPermission: "'downloadall' necesita el permiso para gestionar las descargas. Ejecuta :downloads para concederlo."
