programs += ['long-lines', 'to-core', 'to-strict']
