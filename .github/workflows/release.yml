# /.github/workflows/release.yml
#
# See /LICENSE for Copyright information

name: Release
on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # Each executable is built and tested on its own system. The same tests run the package there.
  executable:
    strategy:
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "22"
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: npm ci --ignore-scripts
      - run: npm run package:executable
      - run: npm run test:executable
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: release

  package:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "22"
      - run: test "$GITHUB_REF_NAME" = "v$(node --print 'require("./package.json").version')"
      - run: pipx install pre-commit
      - run: .ci/run
      - run: |
          mkdir packages
          npm run package:vscode
          npm pack --pack-destination packages
          cp polysquare-lint.vsix dist/settings.schema.json packages
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: packages

  publish:
    needs: [executable, package]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: files
          merge-multiple: true
      - run: |
          sums=$(sha256sum -- *)
          echo "$sums" > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes -- *
        working-directory: files
        env:
          GH_TOKEN: ${{ github.token }}
