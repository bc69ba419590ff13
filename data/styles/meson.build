# They cannot be resources, which GtkSourceView 5.6 does not read. An editor that is not installed
# finds these copies.
style_schemes = []
foreach name : ['surd-dark.xml', 'surd-light.xml']
  style_schemes += import('fs').copyfile(name, install: true, install_dir: style_folder)
endforeach
