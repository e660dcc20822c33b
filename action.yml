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
    description: Dependencies as archives, folders or loose models, one a line.
    default: ""
  publishers:
    description: The namespaces that you may publish to, one a line.
    default: ""
  index:
    description: >-
      Indexes as URLs or folders, one a line. The first is asked about the publisher and the version, and all about
      dependencies.
    default: ""
  lint:
    description: With true, the lints run too; with false, they do not. By default what kpar-check.toml says.
    default: ""
  baseline:
    description: A file of known findings, so that only new ones fail. By default what kpar-check.toml says.
    default: ""
  against:
    description: An earlier release to compare with. An archive, a project folder, git:REV, or index.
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
    description: Where to write a SARIF report for code scanning as well. It leaves out silenced findings.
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
      uses: actions/cache/restore@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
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
      uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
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
        INPUT_LINT: ${{ inputs.lint }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_AGAINST: ${{ inputs.against }}
        INPUT_ISOLATED: ${{ inputs.isolated }}
        INPUT_FIX: ${{ inputs.fix }}
        INPUT_UNSAFE_FIXES: ${{ inputs.unsafe-fixes }}
        INPUT_DIFF: ${{ inputs.diff }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
