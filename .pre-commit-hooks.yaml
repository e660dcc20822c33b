- id: kpar-check
  name: kpar-check
  description: Checks each Sysand project in which a model or metadata file changed.
  entry: src/hooks/check-projects
  language: script
  files: '(\.(sysml|kerml)|(^|/)(\.(project|meta|workspace)\.json|README\.md|CHANGELOG\.md|LICENSES/[^/]+))$'
  require_serial: true

- id: kpar-check-archives
  name: kpar-check (archives)
  description: Checks each .kpar file that changed.
  entry: kpar-check
  language: script
  files: '\.kpar$'
  require_serial: true
