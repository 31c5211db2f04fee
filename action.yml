# /action.yml
#
# See /LICENSE for Copyright information

name: polysquare-lint
description: Checks spelling, white space and headers, and annotates pull requests.
branding: { icon: check-square, color: blue }

inputs:
  paths:
    description: The files and folders to check, one on each line. By default, the working directory is checked.
  args:
    description: Further arguments, one on each line, such as --strict.
  since:
    description: Report only the lines that changed since this commit. It needs a checkout with fetch-depth 0.
  working-directory:
    description: The folder to run in.
    default: .

runs:
  using: composite
  steps:
    - uses: actions/cache/restore@v4
      id: cache
      with:
        path: ${{ runner.temp }}/polysquare-lint
        key: polysquare-lint-${{ runner.os }}-${{ github.sha }}
        restore-keys: polysquare-lint-${{ runner.os }}-
    # Inputs reach the script as variables, so that the shell never reads them as code.
    - run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_SINCE: ${{ inputs.since }}
    # Findings fail the step above, and the usual cache action would then save nothing.
    - uses: actions/cache/save@v4
      if: ${{ !cancelled() && steps.cache.outputs.cache-hit != 'true' }}
      with:
        path: ${{ runner.temp }}/polysquare-lint
        key: ${{ steps.cache.outputs.cache-primary-key }}
