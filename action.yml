name: kpar-check
description: Checks whether Sysand Index would accept a SysML v2 or KerML project, and annotates each fault.
branding:
  icon: package
  color: blue

inputs:
  paths:
    description: Project folders, workspace folders or .kpar files, one a line. Patterns such as output/*.kpar work.
    default: "."
  profile:
    description: index or kerml.
    default: index
  strict:
    description: With true, warnings fail too.
    default: "false"
  ignore:
    description: Rules, groups or constraints to skip, one a line.
    default: ""
  libraries:
    description: Dependencies as archives or folders, one a line.
    default: ""
  publishers:
    description: The namespaces that you may publish to, one a line.
    default: ""
  index:
    description: An index to ask about the publisher, the version and the dependencies.
    default: ""
  sarif-file:
    description: Where to write a SARIF report as well.
    default: ""

runs:
  using: composite
  steps:
    # Inputs go through the environment, so that the shell never reads them as code.
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/src/hooks/action"
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_PROFILE: ${{ inputs.profile }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_IGNORE: ${{ inputs.ignore }}
        INPUT_LIBRARIES: ${{ inputs.libraries }}
        INPUT_PUBLISHERS: ${{ inputs.publishers }}
        INPUT_INDEX: ${{ inputs.index }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
