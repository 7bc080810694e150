command.focusinput: Ir al primer campo de texto, o al número [count]
fields.none: Esta página no tiene campos de texto.
