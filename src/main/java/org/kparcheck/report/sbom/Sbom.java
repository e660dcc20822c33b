package org.kparcheck.report.sbom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.kparcheck.archive.Entry;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.ProjectMeta;
import org.kparcheck.metadata.value.Timestamp;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.spdx.core.InvalidSPDXAnalysisException;
import org.spdx.jacksonstore.MultiFormatStore;
import org.spdx.library.ModelCopyManager;
import org.spdx.library.SpdxModelFactory;
import org.spdx.library.model.v2.Checksum;
import org.spdx.library.model.v2.SpdxDocument;
import org.spdx.library.model.v2.SpdxFile;
import org.spdx.library.model.v2.SpdxPackage;
import org.spdx.library.model.v2.Version;
import org.spdx.library.model.v2.enumerations.ChecksumAlgorithm;
import org.spdx.library.model.v2.enumerations.RelationshipType;
import org.spdx.library.model.v2.license.SpdxNoAssertionLicense;
import org.spdx.storage.simple.InMemSpdxStore;
import org.spdx.utility.verificationcode.JavaSha1ChecksumGenerator;
import org.spdx.utility.verificationcode.VerificationCodeGenerator;

/** An SPDX 2.3 document in JSON: the package, its files and its dependencies. */
public final class Sbom {
  static final String NO_ASSERTION = "NOASSERTION";
  private static final String NAMESPACE = "https://spdx.org/spdxdocs/kpar-check";

  static {
    // Or the library would download its license lists.
    System.setProperty("org.spdx.useJARLicenseInfoOnly", "true");
    SpdxModelFactory.init();
  }

  private final Subject subject;
  private final List<Entry> entries;
  private final MultiFormatStore store;
  private final SpdxDocument document;

  private Sbom(Subject subject) throws InvalidSPDXAnalysisException {
    this.subject = subject;
    entries = new ArrayList<>(subject.archive().files());
    entries.sort(Comparator.comparing(Entry::name));
    store =
        new MultiFormatStore(
            new InMemSpdxStore(),
            MultiFormatStore.Format.JSON_PRETTY,
            MultiFormatStore.Verbose.COMPACT);
    document = new SpdxDocument(store, NAMESPACE, new ModelCopyManager(), true);
  }

  /** The same input gives the same bytes. Writes none unless all of the project can be read. */
  public static void write(Subject subject, String toolVersion, OutputStream out)
      throws IOException {
    ProjectInfo info = ProjectFiles.of(subject).info();
    if (info == null || !subject.archive().files().stream().allMatch(Entry::isReadable)) {
      return;
    }
    try {
      out.write(new Sbom(subject).serialize(info, toolVersion));
    } catch (InvalidSPDXAnalysisException | NoSuchAlgorithmException e) {
      throw new IOException("cannot make the SPDX document: " + e.getMessage(), e);
    }
  }

  private byte[] serialize(ProjectInfo info, String toolVersion)
      throws InvalidSPDXAnalysisException, NoSuchAlgorithmException, IOException {
    Packages packages = new Packages(document, subject);
    SpdxPackage.SpdxPackageBuilder builder =
        packages.describe(
            "SPDXRef-Package", info, subject.archive().sha256(), subject.archive()::file);
    List<SpdxFile> files = files();
    String[] excluded = subject.options().verificationExcludes().toArray(new String[0]);
    List<SpdxFile> counted = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      if (!subject.options().verificationExcludes().contains(entries.get(i).name())) {
        counted.add(files.get(i));
      }
    }
    builder
        .setFilesAnalyzed(true)
        .setPackageVerificationCode(
            new VerificationCodeGenerator(new JavaSha1ChecksumGenerator())
                .generatePackageVerificationCode(
                    counted.toArray(new SpdxFile[0]), excluded, store, document.getDocumentUri()));
    SpdxPackage described = builder.build();
    for (SpdxFile file : files) {
      packages.relate(described, RelationshipType.CONTAINS, file);
    }
    packages.addDependencies(described, info);

    document.setSpecVersion(Version.TWO_POINT_THREE_VERSION);
    document.setName(Packages.nameOf(info) + "-" + Objects.toString(info.version(), "unversioned"));
    document.setDataLicense(packages.parse("CC0-1.0"));
    document.setCreationInfo(
        document.createCreationInfo(List.of("Tool: kpar-check-" + toolVersion), created()));
    document.setDocumentDescribes(List.of(described));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    store.serialize(out, document);
    out.write('\n');
    return withOwnNamespace(out.toByteArray());
  }

  private List<SpdxFile> files() throws InvalidSPDXAnalysisException {
    List<SpdxFile> files = new ArrayList<>();
    for (Entry entry : entries) {
      Checksum sha1 = document.createChecksum(ChecksumAlgorithm.SHA1, entry.sha1());
      files.add(
          document
              .createSpdxFile(
                  "SPDXRef-File-" + (files.size() + 1),
                  "./" + entry.name(),
                  new SpdxNoAssertionLicense(),
                  List.of(),
                  NO_ASSERTION,
                  sha1)
              .addChecksum(document.createChecksum(ChecksumAlgorithm.SHA256, entry.sha256()))
              .build());
    }
    return files;
  }

  /**
   * SPDX wants a new namespace for each document that differs, so it ends in a hash of all else.
   */
  private static byte[] withOwnNamespace(byte[] json) {
    return new String(json, UTF_8)
        .replaceFirst(
            "\"documentNamespace\" *: *\"" + Pattern.quote(NAMESPACE),
            "$0-" + UUID.nameUUIDFromBytes(json))
        .getBytes(UTF_8);
  }

  /** The project's own time of creation rather than the clock's, in whole seconds of UTC. */
  private String created() {
    ProjectMeta meta = ProjectFiles.of(subject).meta();
    String text = meta == null ? null : meta.root().string("created");
    if (text == null || !Timestamp.isValid(text)) {
      return Instant.EPOCH.toString();
    }
    String plain =
        text.toUpperCase(Locale.ROOT)
            .replace(' ', 'T')
            .replace('\u2212', '-')
            .replace(":60", ":59")
            .replaceFirst("\\.\\d+", "");
    try {
      String utc = OffsetDateTime.parse(plain).toInstant().toString();
      return utc.matches("[1-9]\\d{3}-.*") ? utc : Instant.EPOCH.toString();
    } catch (DateTimeParseException e) {
      return Instant.EPOCH.toString();
    }
  }
}
