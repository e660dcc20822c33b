name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        java: ["17", "25"]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - if: runner.os != 'Windows'
        run: ./mvnw --batch-mode verify && ./kpar-check testdata/teapots.kpar
      - if: runner.os == 'Windows'
        shell: cmd
        run: call mvnw.cmd --batch-mode verify && call kpar-check.cmd testdata\teapots.kpar

  real-parts:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - run: bash .ci/run
      - uses: ./
        with:
          paths: testdata/teapots
