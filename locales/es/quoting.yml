command.selection.quote: Copiar la selección como cita en Markdown, con un enlace a su fuente
title.selection.quote: Copiar la selección como cita
synonyms.selection.quote: citar markdown fuente referencia
caret.secret: Una contraseña no se cita.

command.insertregister: Escribir el texto de un registro en el campo. Sin nombre, la siguiente tecla que pulses elige el registro
title.insertregister: Insertar un registro en el campo
synonyms.insertregister: pegar poner texto portapapeles
mode.register: 'INSERTAR REGISTRO · de a a z, " última copia, + portapapeles, % dirección'
fields.focusMoved: No se insertó nada, porque el foco salió del campo.
