name: Release
on:
  workflow_dispatch:
    inputs:
      move-to:
        description: Leave empty to release the version in package.json. Give a released one, such as 1.2.0, to move v1 back to it.
        type: string
permissions:
  contents: read
concurrency: release
jobs:
  # Going back is for when the newest code is broken, so it does not wait for the checks.
  check:
    if: ${{ !inputs.move-to }}
    uses: ./.github/workflows/ci.yml
    with:
      systems: '["ubuntu-latest"]'
  tag:
    needs: check
    if: ${{ !cancelled() && (needs.check.result == 'success' || inputs.move-to) }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - run: node .github/scripts/release.js "$MOVE_TO"
        env:
          MOVE_TO: ${{ inputs.move-to }}
