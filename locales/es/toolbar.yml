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
popup.otherSite: '"{pattern}" no coincide con esta página.'
popup.overruled: Una regla de mayor prioridad, o :setlocal, sigue decidiendo '{name}' en esta página. :site lista las reglas.
