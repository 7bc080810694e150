command.edit: Abrir una dirección, como :open. Sin dirección, recargar la página; :edit! la recarga sin la caché
command.enew: Sustituye la página por la que muestra una pestaña nueva
command.badd: Abre una dirección en una pestaña en segundo plano
title.edit: Abrir una dirección, o recargar
title.enew: Vaciar esta pestaña
title.badd: Abrir una dirección en segundo plano
