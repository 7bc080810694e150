extension.description: Browse without a mouse. Vimium's keys out of the box, and Vim's whole command language underneath.
