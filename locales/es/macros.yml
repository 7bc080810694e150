command.record: Empezar a grabar teclas como macro. Sin nombre, detener la grabación
command.play: Reproducir una macro [count] veces. Con !, hasta que falle. El nombre @ es la última macro que reprodujiste, y ":" es tu último comando
command.macro: Definir una macro. Sin teclas, poner la macro en la línea de comandos para editarla
command.macros: Listar las macros cuyo nombre coincida con una expresión regular
command.delmacros: Eliminar las macros cuyo nombre completo coincide con una expresión regular. Con !, todas
macro.title: Macros
macro.none: No se encontró ninguna macro.
macro.recording: grabando @{name}
macro.badName: '"{name}" no sirve como nombre de macro. Usa letras y dígitos.'
macro.unknown: No existe la macro "{name}".{near}
macro.alreadyRecording: Se está grabando la macro "{name}". Detén primero esa grabación.
macro.notRecording: No se está grabando ninguna macro.
macro.nonePlayed: Todavía no se ha reproducido ninguna macro.
macro.noCommandLine: Todavía no se ha escrito ningún comando.
macro.tooLong: Serían más de {limit} teclas.
macro.deleted: 'Macros eliminadas: {count}.'
macro.dropped: La macro se detuvo, porque {reason}.

command.useregister: Elegir el registro para la próxima vez que se copie o se pegue
command.setregister: Poner texto en un registro
command.registers: Listar los registros
register.title: Registros
register.none: Todos los registros están vacíos.
register.unknown: No existe el registro "{name}". Existen los de la a a la z, ", +, _, :, / y %.
register.readOnly: El registro "{name}" es de solo lectura.
register.empty: El registro "{name}" está vacío.
register.tooLong: El registro "{name}" puede contener como máximo 1 MB.
register.lines: '{lines} líneas: {text}'
register.yanked: 'Copiado: {text}'
register.yankedTo: 'Copiado al registro {name}: {text}'
clipboard.empty: El portapapeles no contiene texto.
clipboard.failed: 'No se pudo usar el portapapeles: {cause}'
