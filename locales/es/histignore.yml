option.histignore: Expresiones regulares para las líneas de comandos y las búsquedas que no se recuerdan
title.option.histignore: las líneas que no se recuerdan
