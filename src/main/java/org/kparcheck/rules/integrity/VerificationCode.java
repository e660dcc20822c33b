package org.kparcheck.rules.integrity;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Hashes;
import org.kparcheck.parallel.Parallel;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.Subject;

/** The SPDX package verification code is not the expected one. */
public final class VerificationCode implements Rule {
  @Override
  public void check(Subject subject, Findings findings) {
    String expected = subject.options().verificationCode();
    if (expected == null) {
      return;
    }
    String actual = of(subject);
    if (actual == null) {
      findings.skip("a file of the package could not be read");
    } else if (!actual.equalsIgnoreCase(expected)) {
      findings
          .error("the package verification code is " + actual + ", not " + expected)
          .expected(expected)
          .actual(actual)
          .help(
              actual.length() != expected.length()
                  ? "the two differ in length: name the right hash with `--verification-algorithm`"
                  : "a file was added, removed or changed since the code was taken; name any that it"
                      + " left out with `--verification-exclude`");
    }
  }

  /** The code by the options' algorithm and exclusions, or null if a file cannot be read. */
  public static @Nullable String of(Subject subject) {
    if (!subject.archive().isOpen()) {
      return null;
    }
    String algorithm = subject.options().verificationAlgorithm();
    List<String> excluded = subject.options().verificationExcludes();
    // SPDX documents write excluded files with "./" in front.
    List<Entry> files =
        subject.archive().files().stream()
            .filter(
                file -> !excluded.contains(file.name()) && !excluded.contains("./" + file.name()))
            .toList();
    if (!files.stream().allMatch(Entry::isReadable)) {
      return null;
    }
    String[] hashes = new String[files.size()];
    boolean isSha1 = algorithm.equals(Hashes.SHA_1);
    Parallel.forEach(
        hashes.length,
        isSha1 ? subject.options().threads() : 1,
        i ->
            hashes[i] =
                isSha1 ? files.get(i).sha1() : Hashes.hex(algorithm, files.get(i).content()));
    Arrays.sort(hashes);
    return hashes.length == 0
        ? "0"
        : Hashes.hex(algorithm, String.join("", hashes).getBytes(UTF_8));
  }
}
