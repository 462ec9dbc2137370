reports = declare_dependency(dependencies: db)
