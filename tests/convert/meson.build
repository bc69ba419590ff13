programs += ['long-lines']
