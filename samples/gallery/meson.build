samples += {'gallery/picture.png': executable('gallery', 'main.cpp',
  dependencies: stage_dep)}
