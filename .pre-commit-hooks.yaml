- id: kpar-check
  name: kpar-check
  description: Checks each Sysand project in which a model or metadata file changed.
  entry: kpar-check --projects-only
  language: python
  files: &project-files '(\.(?i:sysml|kerml)|(^|/)(\.(project|meta|workspace)\.json|README\.md|CHANGELOG\.md|LICENSES/[^/]+))$'
  require_serial: true
  # Without this pre-commit hides the warnings of a run that passes.
  verbose: true

- id: kpar-check-all
  name: kpar-check (all)
  description: Checks every project, archive and loose model in the repository.
  entry: kpar-check --search .
  language: python
  files: &all-files '(\.(?i:sysml|kerml|kpar)|(^|/)(\.(project|meta|workspace)\.json|README\.md|CHANGELOG\.md|LICENSES/[^/]+|(kpar-check|sysand|sysand-lock)\.toml|(kpar-check-baseline|index|versions)\.json))$'
  pass_filenames: false
  verbose: true

- id: kpar-check-lint
  name: kpar-check (lint)
  description: Checks every project, archive and loose model in the repository, with the lints.
  entry: kpar-check --lint --search .
  language: python
  files: *all-files
  pass_filenames: false
  verbose: true

- id: kpar-check-fix
  name: kpar-check (fix)
  description: Applies the safe fixes to each Sysand project in which a file changed, and checks it.
  entry: kpar-check --projects-only --fix
  language: python
  files: *project-files
  require_serial: true
  verbose: true

- id: kpar-check-archives
  name: kpar-check (archives)
  description: Checks each .kpar file that changed.
  entry: kpar-check
  language: python
  files: '\.kpar$'
  require_serial: true
  verbose: true
