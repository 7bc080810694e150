ex.didYouMean: ¿Quisiste decir "{name}"?
ex.unknownCommand: 'Comando desconocido: "{name}".{near}'
ex.ambiguous: '"{name}" puede ser cualquiera de estos: {names}.'
ex.noCommand: No hay ningún comando en "{text}".
ex.noBang: :{command} no admite "!".
ex.noCount: :{command} no admite un contador.
ex.noRange: :{command} no admite un rango de pestañas.
ex.missingArgument: :{command} necesita el argumento "{name}".
ex.trailing: :{command} no entiende "{text}".
ex.flagNeedsValue: '{flag} necesita un valor.'
ex.unclosedQuote: Falta cerrar las comillas en {text}.
ex.notInteger: '"{value}" no es un número entero.'
ex.outOfRange: '{value} no está entre {min} y {max}.'
ex.notOneOf: '"{value}" no es uno de estos valores: {values}.{near}'
ex.tooDeep: Hay más de {limit} niveles de anidamiento. ¿Algún comando o script se llama a sí mismo?
ex.tooMuchWork: Esto se expande a más de {limit} comandos.
ex.tooLong: Un script puede ocupar como máximo 1 MB.
ex.finishOutsideScript: :finish solo funciona en un script.
ex.noPage: :{command} necesita una página, y el navegador no permite extensiones en esta.
ex.workerStopped: El navegador detuvo Vimana durante ":{line}". Comprueba si surtió efecto.
ex.verbatim: '{text}'

range.unclosed: A la búsqueda del rango le falta la "/" de cierre.
range.globalAlone: Una búsqueda "g" no admite desplazamiento ni una segunda dirección.
range.badPattern: '"{pattern}" no es una expresión regular.'
range.noMatch: Ninguna pestaña coincide con "{pattern}".
range.allMatch: Todas las pestañas coinciden con "{pattern}".
range.noSuchTab: No existe la pestaña {number}; esta ventana tiene {total}.
range.backwards: 'El rango está invertido: de la pestaña {first} a la {last}.'

expression.invalid: Se esperaba un número, una cadena entre comillas, una variable, una &opción o un @registro en "{text}".
expression.incomplete: La expresión está incompleta.
expression.divisionByZero: División por cero.
expression.tooLong: Una cadena puede ocupar como máximo 1 MB.
expression.tooBig: El número es demasiado grande.

keys.runaway: La asignación de "{keys}" no termina. Usa :noremap o aumenta 'maxmapdepth'.
keys.interrupted: Interrumpido.
keys.dropped: Se descartaron las teclas que pulsaste por adelantado, porque {reason}.
keys.dropped.escape: pulsaste Escape
keys.dropped.switched: otra pestaña pasó al frente
keys.dropped.closed: su pestaña se cerró
keys.dropped.left: se abandonó su página
keys.dropped.noPage: la página no se cargó o no puede recibir teclas
keys.dropped.dialog: la página preguntó si querías abandonarla
keys.dropped.private: las teclas de una ventana privada se quedan en las ventanas privadas
keys.dropped.workerStopped: el navegador detuvo Vimana mientras tanto
keys.dropped.slow: un comando tardó más de un minuto

message.refused: El mensaje "{name}" no está permitido desde aquí.
message.malformed: El mensaje "{name}" tiene un formato incorrecto en "{path}".
message.noTab: No hay ninguna pestaña abierta.

storage.corrupt: No se pudo leer el dato guardado "{key}". Se conserva en el almacenamiento de la extensión como "{aside}".
storage.newer: El dato guardado "{key}" es de una versión más reciente de Vimana. Se conserva en el almacenamiento de la extensión como "{aside}".
storage.unwritable: 'No se pudo guardar "{key}": {cause}'

permission.title: Vimana necesita el permiso "{name}"
permission.needed: Esto necesita el permiso "{name}". Concédelo en la pestaña que se acaba de abrir.
permission.impossible: Esto necesita el permiso "{name}", que este navegador no ofrece.
permission.needsKey: El navegador solo pregunta tras una tecla o un clic reales. Pulsa Enter.
permission.allow: Permitir
permission.refuse: Ahora no
permission.downloads: Se usa para guardar los archivos que pidas y para ejecutar tus comandos cuando termina una descarga.

column.abbreviation: Abreviatura
column.action: Acción
column.arguments: Argumentos
column.category: Categoría
column.command: Comando
column.description: Descripción
column.event: Evento
column.keys: Teclas
column.level: Nivel
column.mode: Modo
column.name: Nombre
column.option: Opción
column.pattern: Patrón
column.text: Texto
column.time: Hora
column.value: Valor
column.where: Dónde
