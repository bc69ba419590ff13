# They cannot be resources, which GtkSourceView 5.6 does not read. An editor that is not installed
# finds these copies.
foreach name : ['surd-dark.xml', 'surd-light.xml']
  configure_file(input: name, output: name, copy: true, install: true, install_dir: style_folder)
endforeach
