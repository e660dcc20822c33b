package org.kparcheck.rules.integrity;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.Adler32;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.archive.Hashes;
import org.kparcheck.metadata.ChecksumAlgorithm;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.Metadata;
import org.kparcheck.rules.Phrases;
import org.kparcheck.rules.Rule;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** A source does not have the hash that {@code .meta.json} records. */
public final class ChecksumMismatch implements Rule {
  private record Claim(String path, ChecksumAlgorithm algorithm, JsonValue value) {}

  private record Mismatch(Claim claim, String actual) {}

  @Override
  public void check(Subject subject, Findings findings) {
    ProjectMeta meta = Metadata.meta(subject, findings);
    if (meta == null) {
      return;
    }
    Comparison comparison = new Comparison(subject, findings);
    for (ProjectMeta.Source source : meta.sources().values()) {
      comparison.add(source);
    }
    comparison.report();
  }

  /** In lower-case hex, or null where the Java platform lacks the algorithm. */
  private static @Nullable String compute(ChecksumAlgorithm algorithm, byte[] bytes) {
    if (algorithm == ChecksumAlgorithm.ADLER32) {
      Adler32 adler = new Adler32();
      adler.update(bytes);
      return HexFormat.of().toHexDigits((int) adler.getValue());
    }
    String digest = algorithm.javaName();
    return digest == null ? null : Hashes.hex(digest, bytes);
  }

  /** Sorts the checksums by what is wrong with them, so that one cause gives one finding. */
  private static final class Comparison {
    private final Subject subject;
    private final Findings findings;
    private final List<Claim> malformed = new ArrayList<>();
    private final List<Claim> upperCase = new ArrayList<>();
    private final List<Mismatch> edited = new ArrayList<>();
    private final List<Mismatch> converted = new ArrayList<>();
    private final List<String> unverified = new ArrayList<>();

    Comparison(Subject subject, Findings findings) {
      this.subject = subject;
      this.findings = findings;
    }

    void add(ProjectMeta.Source source) {
      Claim claim = claim(source);
      if (claim != null && !claim.algorithm().isWellFormed(claim.value().text())) {
        malformed.add(claim);
      } else if (!subject.archive().isFolder()) {
        Entry entry = subject.archive().file(source.path());
        if (claim != null && entry != null && entry.isReadable()) {
          compare(claim, entry);
        } else if (source.checksum() != null) {
          unverified.add(source.path());
        }
      }
    }

    private static @Nullable Claim claim(ProjectMeta.Source source) {
      ProjectMeta.Checksum checksum = source.checksum();
      JsonValue name = checksum == null ? null : checksum.algorithm();
      JsonValue value = checksum == null ? null : checksum.value();
      ChecksumAlgorithm algorithm = name == null ? null : ChecksumAlgorithm.named(name.text());
      return algorithm == null || value == null ? null : new Claim(source.path(), algorithm, value);
    }

    private void compare(Claim claim, Entry entry) {
      ChecksumAlgorithm algorithm = claim.algorithm();
      String written = claim.value().text();
      String actual =
          algorithm == ChecksumAlgorithm.SHA256
              ? entry.sha256()
              : compute(algorithm, entry.content());
      if (actual == null) {
        findings.skip(algorithm.label() + " checksums are not computed");
      } else if (!actual.equalsIgnoreCase(written)) {
        boolean lineEnds = matchesWithOtherLineEnds(claim, entry.content());
        (lineEnds ? converted : edited).add(new Mismatch(claim, actual));
      } else if (!actual.equals(written) && subject.forIndex()) {
        upperCase.add(claim);
      }
    }

    private static boolean matchesWithOtherLineEnds(Claim claim, byte[] content) {
      String unix = new String(content, ISO_8859_1).replace("\r\n", "\n");
      String other = unix.length() < content.length ? unix : unix.replace("\n", "\r\n");
      return claim
          .value()
          .text()
          .equalsIgnoreCase(compute(claim.algorithm(), other.getBytes(ISO_8859_1)));
    }

    void report() {
      if (!unverified.isEmpty()) {
        findings.skip("no readable file or no usable checksum: " + Quoted.firstFew(unverified));
      }
      for (List<Claim> claims : Phrases.batches(malformed)) {
        reportMalformed(claims);
      }
      for (List<Mismatch> batch : Phrases.batches(edited)) {
        reportMismatch(
            batch,
            "",
            "run " + ClientCommands.of(subject).build() + ", which records the current checksums");
      }
      if (!converted.isEmpty()) {
        reportMismatch(
            converted,
            ": the line ends were converted between LF and CRLF after hashing",
            "run "
                + ClientCommands.of(subject).build()
                + " again, and keep Git or the packer from converting line ends");
      }
      if (!upperCase.isEmpty()) {
        JsonValue value = upperCase.get(0).value();
        String message = Phrases.filesAre(paths(upperCase)) + " listed with upper-case hex";
        ProjectFiles.at(findings.warning(message), ProjectMeta.FILE, value)
            .files(Phrases.ifSeveral(paths(upperCase)))
            .expected(value.text().toLowerCase(Locale.ROOT))
            .actual(value.text())
            .help(
                "run "
                    + ClientCommands.of(subject).build()
                    + ", which writes the lower case that the index protocol wants");
      }
    }

    private void reportMalformed(List<Claim> claims) {
      Claim first = claims.get(0);
      int digits = first.algorithm().hexDigits();
      String expected = (digits == 0 ? "" : digits + " ") + "hexadecimal digits";
      String message =
          Phrases.filesAre(paths(claims)) + " listed with a checksum that is not " + expected;
      ProjectFiles.at(findings.error(message), ProjectMeta.FILE, first.value())
          .files(Phrases.ifSeveral(paths(claims)))
          .expected(expected)
          .actual(Quoted.clip(first.value().text()))
          .help("write {\"value\": \"\", \"algorithm\": \"NONE\"}, which a build fills in");
    }

    private void reportMismatch(List<Mismatch> batch, String cause, String help) {
      Mismatch first = batch.get(0);
      List<String> paths = paths(batch.stream().map(Mismatch::claim).toList());
      findings
          .error(Phrases.filesAre(paths) + " not what the checksum in .meta.json says" + cause)
          .in(first.claim().path())
          .files(Phrases.ifSeveral(paths))
          .expected(first.claim().value().text())
          .actual(first.actual())
          .help(help);
    }

    private static List<String> paths(List<Claim> claims) {
      return claims.stream().map(Claim::path).toList();
    }
  }
}
