package org.kparcheck.rules.safety;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kparcheck.testing.Kpar;
import org.kparcheck.testing.Outcome;
import org.kparcheck.testing.ZipItem;

class NamesAndModesTest {
  private static Outcome withSource(String name) {
    return Kpar.good().source(name, "package Extra;", "Extra").check();
  }

  private static Outcome withMode(int mode) {
    return Kpar.good().entry("README.md", item -> item.mode = mode).check();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../a", "./a", "a/../b", "/a", "a//b", "a\\b", "D:/a", "a\tb", "a\u0085b"})
  void unsafePathsAreOneFault(String stem) {
    withSource(stem + ".sysml").assertExactly("error safety/path " + stem + ".sysml");
  }

  @Test
  void anUnsafePathInTheMetadataAloneIsFound() {
    Kpar.good()
        .source("../a.sysml", "")
        .without("../a.sysml")
        .check()
        .assertExactly("error safety/path .meta.json:5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../", "/", "a//"})
  void folderEntriesHavePathsToo(String name) {
    Kpar.good().add(new ZipItem(name, "")).check().assertExactly("error safety/path " + name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a..b/..c", "é/茶 壺", "console", "com10"})
  void unusualNamesAreFine(String stem) {
    withSource(stem + ".sysml").assertExactly();
  }

  @ParameterizedTest
  @ValueSource(strings = {"kettles", "a?", "C:a", "AUX", "com1.x/a", "a./b", "a /b"})
  void namesThatOnlyUnixTakesAreWarnings(String stem) {
    withSource(stem + ".sysml").assertExactly("warning safety/portable-path " + stem + ".sysml");
  }

  @Test
  void namesCollideByUnicodeFormAndWithFolders() {
    Kpar.good()
        .source("\u00e9.sysml", "package A;", "A")
        .source("e\u0301.sysml", "package B;", "B")
        .check()
        .assertExactly("warning safety/portable-path \u00e9.sysml");
    withSource("readme.md/a.sysml").assertExactly("warning safety/portable-path README.md");
  }

  @Test
  void aLinkIsOneFault() {
    withMode(0120777).assertExactly("error safety/symlink README.md");
  }

  @ParameterizedTest
  @ValueSource(
      ints = {0100744, 0100654, 0104644, 0102644, 0101644, 0020644, 0010644, 0140644, 0755})
  void extraPermissionsAreErrors(int mode) {
    withMode(mode).assertExactly("error safety/permissions README.md");
  }

  @Test
  void plainModesPass() {
    withMode(0).assertExactly();
    withMode(0100400).assertExactly();
    withMode(0664).assertExactly();
    withMode(0100666).assertExactly("warning safety/permissions README.md");
  }

  @Test
  void theModeCountsWhateverSystemMadeTheArchive() {
    Kpar.good()
        .every(item -> item.host = 0)
        .every(item -> item.mode = 0100755)
        .check()
        .assertExactly("error safety/permissions .meta.json")
        .assertSays("6 entries", "mode 755");
  }

  @Test
  void encryptionIsOneFault() {
    Kpar.good()
        .entry(Kpar.SOURCE, item -> item.flags |= 1)
        .entry(Kpar.SOURCE, item -> item.method = 99)
        .check()
        .assertExactly("error safety/encrypted " + Kpar.SOURCE);
  }
}
