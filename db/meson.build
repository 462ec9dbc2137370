db = declare_dependency(dependencies: criteria)
