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
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - uses: actions/setup-java@be666c2fcd27ec809703dec50e508c2fdc7f6654 # v5.2.0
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
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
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
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - uses: actions/setup-java@be666c2fcd27ec809703dec50e508c2fdc7f6654 # v5.2.0
        with:
          distribution: temurin
          java-version: "17"
      - uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
        with:
          python-version: "3.12"
      - run: |
          python -m pip wheel --no-deps --wheel-dir target/release .
          python src/packaging/repack.py target/release/*.whl "$PLATFORM"
          python src/packaging/smoke_test.py target/release/*
        env:
          KPAR_CHECK_WHEEL_PLATFORM: ${{ matrix.tag }}
          PLATFORM: ${{ matrix.name }}
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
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
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          path: target
          merge-multiple: true
      - working-directory: target
        run: |
          address=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/releases/download/$GITHUB_REF_NAME
          python3 ../src/packaging/requirements.py "$address" ./*.whl >requirements.txt
          git rev-parse HEAD >COMMIT
          sha256sum kpar* requirements.txt COMMIT >SHA256SUMS
          prerelease=$([[ $GITHUB_REF_NAME == *-* ]] && echo true || echo false)
          gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes --prerelease="$prerelease" ./*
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
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: platform-*
          merge-multiple: true
      - run: mkdir dist && mv ./*.whl dist
      - uses: pypa/gh-action-pypi-publish@cef221092ed1bacb1cc03d23a2d87d1d172e277b # v1.14.0
