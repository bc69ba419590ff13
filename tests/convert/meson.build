programs += ['long-lines', 'standalone', 'to-core', 'to-strict']
