storage.stuck: The stored "{key}" could not be read, and there is no room to keep it aside. It stays as it is, so changes to it cannot be saved.
storage.invalid: Did not save "{key}", as it could not have been read back. What was stored is unchanged.
