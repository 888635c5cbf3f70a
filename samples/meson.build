stage_dep = declare_dependency(include_directories: 'stage', dependencies: [monopage_dep, sim_dep],
  link_with: static_library('stage', 'stage/stage.cpp', dependencies: [monopage_dep, sim_dep]))

# Each sample adds its program here, under the name of the picture that it makes.
samples = {}
foreach sample : ['animation', 'bring_up', 'c_hello', 'c_settings', 'demo', 'external_flash', 'gallery', 'hello', 'host_test',
                  'instrument', 'log', 'menu', 'power_supply', 'settings', 'terminal', 'widgets']
  subdir(sample)
endforeach
