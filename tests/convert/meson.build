programs += ['completion', 'long-lines', 'standalone', 'to-core', 'to-strict', 'web-page']
