extension.description: Navega sin ratón. Las teclas de Vimium desde el primer momento y, por debajo, todo el lenguaje de comandos de Vim.
