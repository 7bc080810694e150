command.tabdedupe: Cerrar las pestañas duplicadas. Con !, también las que están fijadas, reproducen algo o tienen texto que escribiste
title.tabdedupe: Cerrar las pestañas duplicadas
synonyms.tabdedupe: repetidas iguales dobles duplicados limpiar
command.tabsort: Ordenar las pestañas de esta ventana. Con !, en orden inverso
title.tabsort: Ordenar las pestañas
synonyms.tabsort: organizar clasificar colocar
command.tabsort.address: Ordenar las pestañas por dirección
title.tabsort.address: Ordenar las pestañas por dirección
synonyms.tabsort.address: url sitio dominio
command.tabsort.title: Ordenar las pestañas por título
title.tabsort.title: Ordenar las pestañas por título
synonyms.tabsort.title: nombre alfabético
command.tabsort.recent: Ordenar las pestañas por su último uso, primero la más reciente
title.tabsort.recent: Ordenar las pestañas por último uso
synonyms.tabsort.recent: recientes tiempo
command.winmerge: Traer a esta ventana las pestañas de todas las demás
title.winmerge: Combinar todas las ventanas
synonyms.winmerge: unir juntar fusionar reunir pestañas
command.tabaudio: Ir a la siguiente pestaña que emite sonido
title.tabaudio: Ir a la pestaña que suena
synonyms.tabaudio: audio sonido música ruido reproduciendo
command.tabgroupnext: Ir al siguiente grupo de pestañas
title.tabgroupnext: Ir al siguiente grupo de pestañas
command.tabgroupprevious: Ir al grupo de pestañas anterior
title.tabgroupprevious: Ir al grupo de pestañas anterior
command.tabhint: Etiquetar las pestañas e ir a aquella cuya etiqueta escribas
title.tabhint: Saltar a una pestaña por su etiqueta
synonyms.tabhint: pista letra elegir
option.tabskip.collapsed: Pestañas de grupos contraídos

dedupe.none: No hay pestañas duplicadas.
dedupe.closed: 'Pestañas duplicadas cerradas: {count} ({names}).'
dedupe.undo: ':{count}undo las reabre.'
dedupe.undoSome: 'El navegador solo recuerda {count}, que :{count}undo reabre.'
dedupe.noUndo: El navegador no las recuerda para :undo.
dedupe.kept: 'Duplicadas que siguen abiertas por estar al frente, fijadas o en uso: {count}. Añade ! para cerrar todas salvo las que están al frente.'
dedupe.keptInFront: 'Duplicadas que siguen abiertas por estar al frente o pedir confirmación: {count}.'

tabs.merged: 'Combinadas en esta ventana (pestañas: {tabs}, ventanas: {windows}).'
tabs.noTabStrip: Esta ventana no tiene barra de pestañas, así que no puede recibir otras.
tabs.noSound: Ninguna pestaña emite sonido.
tabs.soundIsHere: El sonido viene de esta pestaña.
tabs.noFurtherGroup: No hay más grupos de pestañas en esta ventana.

mode.tabhints: IR A PESTAÑA
tabhints.thisWindow: Esta ventana
tabhints.window: Ventana {number}
tabhints.keys: Escribe una etiqueta para ir a su pestaña · Esc cancela
tabhints.keysAndPaging: Escribe una etiqueta para ir a su pestaña · Espacio muestra más · Esc cancela
tabhints.closed: Esa pestaña se ha cerrado.
tabhints.noOverlay: Esta página no deja que Vimana muestre las pestañas. Escribe una etiqueta de todos modos, o pulsa Escape.

session.alreadyOpen: 'Se restauró la sesión "{name}". Pestañas que ya estaban abiertas: {count} de {total}.'
