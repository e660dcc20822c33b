name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
      - run: ./mvnw --batch-mode verify
      # A tag that is not the version in pom.xml finds no such files, and fails here.
      - working-directory: target
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          name=kpar-check-${GITHUB_REF_NAME#v}
          sha256sum "$name.tar.gz" "$name.zip" "$name.jar" >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes \
            "$name.tar.gz" "$name.zip" "$name.jar" SHA256SUMS
