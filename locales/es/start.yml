option.newtabprompt: Una pestaña nueva que abres a mano empieza con la línea :open, lista para una dirección
title.option.newtabprompt: la línea de dirección en las pestañas nuevas
synonyms.option.newtabprompt: página inicio abrir escribir barra
start.hint: Escribe una dirección o una búsqueda, o ! para ver las palabras clave. Escape sale de la línea.
start.session: Sesión ({size})
flag.session: Restaurar la sesión guardada con este nombre

command.shortcut: Definir el comando que ejecuta uno de los diez atajos del navegador, o listarlos
title.shortcut: Definir un atajo del navegador
synonyms.shortcut: tecla global combinación restringida
command.delshortcut: Borrar el comando que ejecuta un atajo del navegador
title.delshortcut: Vaciar un atajo del navegador
synonyms.delshortcut: quitar borrar tecla global
shortcut.name: Atajo
shortcut.title: Atajos del navegador
shortcut.number: Número
shortcut.empty: El atajo {number} no tiene ningún comando. Dale uno en la página de opciones, o como en ":shortcut {number} tabclose".
shortcut.none: Ningún atajo tiene un comando. Dale uno en la página de opciones, o como en ":shortcut 1 tabclose".
shortcut.form.intro: El navegador gestiona estas teclas por sí mismo, así que también funcionan en sus propias páginas y en la barra de direcciones.
shortcut.form.noKey: aún sin tecla
shortcut.form.empty: sin comando
shortcut.form.chooseKeys: Elegir las teclas en el navegador

newtab.name: Vimana New Tab
newtab.description: Convierte la pestaña nueva del navegador en la página de inicio de Vimana, donde funcionan sus teclas. Necesita Vimana.
newtab.title: Nueva pestaña
newtab.missing: Vimana no está instalado, está desactivado o no está permitido en esta ventana. Vimana New Tab solo muestra la página de inicio de Vimana, así que instala Vimana, o quita Vimana New Tab para recuperar la pestaña nueva del navegador.
newtab.used: Esta pestaña tiene páginas a las que avanzar, así que Vimana New Tab la deja como está. Abre otra pestaña para ver la página de inicio de Vimana.
