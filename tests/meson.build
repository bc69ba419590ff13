subdir('app')
