# Tests on Linux, Windows and macOS, and builds the files of a release. A tag such as v0.2.0 also
# makes a draft release of them. This workflow has not been run yet.
name: build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  # Every test, with TeX, browsers and Wine, on the system that the scripts are written for.
  debian:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: rustup component add clippy rustfmt
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: page
          path: dist/sturmsheet.html
          if-no-files-found: error

  program:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: ubuntu-22.04, built: sturmsheet, file: sturmsheet-linux-x86_64.tar.gz }
          - { system: macos-latest, built: sturmsheet, file: sturmsheet-macos-arm64.tar.gz }
          - { system: windows-latest, built: sturmsheet.exe, file: sturmsheet.exe }
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      # Templates and snapshots must keep their line ends.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      - run: cargo test --locked
      - run: cargo build --locked --release
      - name: Pack
        env:
          BUILT: ${{ matrix.built }}
          FILE: ${{ matrix.file }}
        run: |
          case $FILE in
          *.tar.gz) tar -czf "$FILE" LICENSE-APACHE LICENSE-MIT -C target/release "$BUILT" ;;
          *) cp "target/release/$BUILT" "$FILE" ;;
          esac
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: ${{ matrix.file }}
          if-no-files-found: error

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [debian, program]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
