name: release

on:
  push:
    tags: ["v*"]
  # A dry run: everything is built and tested, and nothing is published.
  workflow_dispatch:

permissions:
  contents: read

jobs:
  portable:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
      - run: ./mvnw --batch-mode verify
      - name: The tag is the version in pom.xml
        if: github.event_name == 'push'
        run: test -f "target/kpar-check-${GITHUB_REF_NAME#v}.jar"
      - run: |
          mkdir target/release
          cp target/kpar-check-*.tar.gz target/kpar-check-*.zip target/standalone/*.jar target/release
          java -jar target/release/*.jar testdata/teapots.kpar
      - uses: actions/upload-artifact@v4
        with:
          name: portable
          path: target/release

  platform:
    strategy:
      matrix:
        # A wheel's tag names the oldest system that Temurin 17 runs on.
        include:
          - { name: linux-x64, runner: ubuntu-24.04, tag: manylinux_2_17_x86_64 }
          - { name: linux-arm64, runner: ubuntu-24.04-arm, tag: manylinux_2_17_aarch64 }
          - { name: macos-x64, runner: macos-15-intel, tag: macosx_11_0_x86_64 }
          - { name: macos-arm64, runner: macos-15, tag: macosx_11_0_arm64 }
          - { name: windows-x64, runner: windows-2022, tag: win_amd64 }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: |
          python -m pip wheel --no-deps --wheel-dir target/release .
          python src/packaging/repack.py target/release/*.whl "$PLATFORM"
          python src/packaging/smoke_test.py target/release/*
        env:
          KPAR_CHECK_WHEEL_PLATFORM: ${{ matrix.tag }}
          PLATFORM: ${{ matrix.name }}
      - uses: actions/upload-artifact@v4
        with:
          name: platform-${{ matrix.name }}
          path: target/release

  github:
    if: github.event_name == 'push'
    needs: [portable, platform]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: target
          merge-multiple: true
      - working-directory: target
        run: |
          address=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/releases/download/$GITHUB_REF_NAME
          python3 ../src/packaging/requirements.py "$address" ./*.whl >requirements.txt
          sha256sum kpar* requirements.txt >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}

  # Off until the repository's variable PUBLISH_TO_PYPI is true; docs/install.md says what else it takes.
  pypi:
    if: vars.PUBLISH_TO_PYPI == 'true'
    needs: github
    runs-on: ubuntu-latest
    environment: pypi
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: platform-*
          merge-multiple: true
      - run: mkdir dist && mv ./*.whl dist
      - uses: pypa/gh-action-pypi-publish@release/v1
