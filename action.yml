name: kpar-check
description: Checks SysML v2 and KerML models, Sysand projects and .kpar archives, and annotates each fault.
branding:
  icon: package
  color: blue

inputs:
  paths:
    description: Folders, models or .kpar files, one a line. Patterns such as models/**/*.kpar work.
    default: "."
  profile:
    description: index or kerml. By default what kpar-check.toml says, else index.
    default: ""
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
  isolated:
    description: With true, settings files and ignore comments have no effect.
    default: "false"
  fix:
    description: With true, the safe fixes are applied to the job's files.
    default: "false"
  unsafe-fixes:
    description: With true, fix and diff take the unsafe fixes too.
    default: "false"
  diff:
    description: With true, the log shows what fix would change.
    default: "false"
  sarif-file:
    description: Where to write a SARIF report as well.
    default: ""

runs:
  using: composite
  steps:
    - id: download
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/src/hooks/action-download"
      env:
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}

    - id: restore
      if: steps.download.outputs.key
      uses: actions/cache/restore@v4
      with:
        path: ${{ steps.download.outputs.folder }}
        key: ${{ steps.download.outputs.key }}
    # The sources were just unpacked, so they are newer than the build that was made from them.
    - if: steps.restore.outputs.cache-hit == 'true'
      shell: bash
      run: touch "$GITHUB_ACTION_PATH/target/launcher/stamp"
    - id: build
      if: steps.download.outputs.key && steps.restore.outputs.cache-hit != 'true'
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/src/hooks/action-checkout" --version
    # Saved at once, since a job whose check fails would not save it at its end.
    - if: steps.build.outcome == 'success'
      uses: actions/cache/save@v4
      with:
        path: ${{ steps.download.outputs.folder }}
        key: ${{ steps.download.outputs.key }}

    # Inputs go through the environment, so that the shell never reads them as code.
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/src/hooks/action"
      env:
        KPAR_CHECK_COMMAND: ${{ steps.download.outputs.command }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_PROFILE: ${{ inputs.profile }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_IGNORE: ${{ inputs.ignore }}
        INPUT_LIBRARIES: ${{ inputs.libraries }}
        INPUT_PUBLISHERS: ${{ inputs.publishers }}
        INPUT_INDEX: ${{ inputs.index }}
        INPUT_ISOLATED: ${{ inputs.isolated }}
        INPUT_FIX: ${{ inputs.fix }}
        INPUT_UNSAFE_FIXES: ${{ inputs.unsafe-fixes }}
        INPUT_DIFF: ${{ inputs.diff }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
