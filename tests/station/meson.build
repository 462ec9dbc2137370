foreach name : ['outcome', 'patterns']
  unit_tests += [[name, files('test-' + name + '.c'), station]]
endforeach
