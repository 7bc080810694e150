storage.stuck: No se pudo leer el dato guardado "{key}" y no hay espacio para apartarlo. Se queda como está, así que no se pueden guardar cambios en él.
storage.invalid: No se guardó "{key}" porque no se habría podido volver a leer. Lo guardado no ha cambiado.
