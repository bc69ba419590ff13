programs += ['long-lines', 'to-core']
