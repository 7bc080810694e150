titles.turnOn: Activar {name}
titles.turnOff: Desactivar {name}
titles.turnOnOrOff: Activar o desactivar {name}
titles.turnOnLong: Activar {name}
titles.turnOffLong: Desactivar {name}
titles.turnOnOrOffLong: Activar o desactivar {name}
titles.change: Cambiar {name}
titles.withLine: '{title} (:{line})'
titles.sequence: '{first} y {next}'
titles.key.esc: Cancelar
titles.key.bs: Borrar el último carácter
titles.key.home: Ir al inicio de la línea
titles.key.end: Ir al final de la línea
titles.onWords: activar encender habilitar
titles.offWords: desactivar apagar deshabilitar quitar sin
titles.switchWords: alternar cambiar

palette.fillerWords: el la los las un una este esta estos estas mi mis a al de del en con por para como y o que actual quiero usar hacer
palette.sameWords: >-
  dirección url, enlace link vínculo, cerrar salir, eliminar borrar quitar limpiar vaciar olvidar,
  reabrir deshacer restaurar recuperar, recargar actualizar refrescar, mostrar listar ver lista, buscar encontrar,
  ir saltar, anterior previa, siguiente próxima, marcador marcadores favorito, ajustes opciones preferencias configuración,
  privada incógnito, imagen foto, nueva nuevo crear, cambiar editar, entera completa, añadir agregar

palette.empty: Escribe un comando, o lo que quieres hacer
palette.enter: 'Intro: {action}'
palette.enterRuns: 'Intro: {action} (:{line})'
palette.enterAsks: 'Intro pregunta antes: {action} (:{line})'
palette.enterFills: 'Intro: {action}, con :{line} para seguir escribiendo'
palette.targets: '{action} → {targets}'
palette.target: '"{title}"'
palette.manyTargets: '{count} pestañas: {titles}'
palette.noTargets: ninguna pestaña
palette.question: '¿{action} (:{line})?'
palette.recording: Mientras se graba una macro, elige una acción con Tab.
