icon.on: Vimana está activado
icon.off: Vimana está desactivado en este sitio
icon.passing: 'Vimana está activado y pasa estas teclas a este sitio: {keys}'
icon.restricted: El navegador no permite extensiones en esta página

popup.command: Escribe un comando
popup.enabled: Vimana está activado en este sitio
popup.pattern: Sitio
popup.passkeys: Teclas que pasar
popup.passkeysExample: por ejemplo, jk/<C-e>
popup.options: Opciones
popup.restricted: El navegador no permite extensiones en esta página, así que las teclas de Vimana no funcionan en ella. Los comandos que escribas aquí sí.
popup.pdf.open: Las teclas de Vimana no funcionan en el visor de PDF del navegador. En el de Vimana, sí.
popup.pdf.pickFile: Las teclas de Vimana no funcionan en el visor de PDF de Firefox. Firefox solo deja que Vimana lea un archivo local si lo eliges, así que el visor de Vimana te lo pedirá.
popup.pdf.private: Las teclas de Vimana no funcionan en el visor de PDF del navegador, y este navegador no permite el visor de Vimana en una ventana privada. Abre el PDF en una ventana normal para usarlo.
popup.pdf.viewing: Este es el visor de PDF de Vimana. Para rellenar un formulario o imprimir, usa el del navegador.
popup.pdf.openOnce: Abrir en el visor de Vimana
popup.pdf.openAlways: Abrir siempre allí los PDF
popup.pdf.leave: Abrir en el visor del navegador
popup.otherSite: '"{pattern}" no coincide con esta página.'
popup.overruled: Una regla de mayor prioridad, o :setlocal, sigue decidiendo '{name}' en esta página. :site lista las reglas.

command.sitekeys: Dejar que un sitio conocido, como Gmail o YouTube, use sus propios atajos. Con !, recuperarlos
sitekeys.offer: Dejar que {site} use sus propios atajos
sitekeys.added: '{site} recibe ahora estas teclas: {keys}. ":sitekeys!" las recupera.'
sitekeys.removed: Vimana ha recuperado sus teclas en {site}.
sitekeys.notOn: Los atajos de {site} no están activados.
sitekeys.none: 'Vimana no conoce los atajos de este sitio. Con ":site" y ''passkeys'' puedes cederle teclas. Conoce los de: {names}.'
