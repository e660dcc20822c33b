package org.kparcheck.report.sbom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.kparcheck.report.sbom.Sbom.NO_ASSERTION;

import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.metadata.ProjectInfo;
import org.kparcheck.metadata.value.LicenseExpression;
import org.kparcheck.metadata.value.Purl;
import org.kparcheck.metadata.value.SpdxList;
import org.kparcheck.subject.Dependencies;
import org.kparcheck.subject.Subject;
import org.kparcheck.sysand.dependencies.Library;
import org.kparcheck.sysand.dependencies.Requirement;
import org.kparcheck.text.Quoted;
import org.spdx.core.InvalidSPDXAnalysisException;
import org.spdx.library.LicenseInfoFactory;
import org.spdx.library.model.v2.ReferenceType;
import org.spdx.library.model.v2.SpdxConstantsCompatV2;
import org.spdx.library.model.v2.SpdxDocument;
import org.spdx.library.model.v2.SpdxElement;
import org.spdx.library.model.v2.SpdxPackage;
import org.spdx.library.model.v2.SpdxPackage.SpdxPackageBuilder;
import org.spdx.library.model.v2.enumerations.ChecksumAlgorithm;
import org.spdx.library.model.v2.enumerations.Purpose;
import org.spdx.library.model.v2.enumerations.ReferenceCategory;
import org.spdx.library.model.v2.enumerations.RelationshipType;
import org.spdx.library.model.v2.license.AnyLicenseInfo;
import org.spdx.library.model.v2.license.SpdxNoAssertionLicense;

/** Makes an SPDX package of each project, and joins them by their dependencies. */
final class Packages {
  /** The SPDX library parses by recursion. */
  private static final int LONGEST_LICENSE = 1000;

  private static final Pattern OPERATOR = Pattern.compile("(?<![\\w.:-])(and|or|with)(?![\\w.:-])");

  private static final Pattern CUSTOM = Pattern.compile("LicenseRef-[A-Za-z0-9.-]+");

  private final SpdxDocument document;
  private final Subject subject;
  private final Map<String, SpdxPackage> byId = new HashMap<>();
  private final CustomLicenses customLicenses;

  Packages(SpdxDocument document, Subject subject) {
    this.document = document;
    this.subject = subject;
    customLicenses = new CustomLicenses(document);
  }

  static String nameOf(ProjectInfo info) {
    String name = info.name();
    return name == null || name.isBlank() ? "unnamed" : name;
  }

  /** {@code files} gives a file of the project by its name, or null. */
  SpdxPackageBuilder describe(
      String spdxId,
      ProjectInfo info,
      @Nullable String sha256,
      Function<String, @Nullable Entry> files)
      throws InvalidSPDXAnalysisException {
    String license = info.license();
    boolean expressible = license != null && isExpressible(license);
    SpdxPackageBuilder builder =
        start(
            spdxId,
            nameOf(info),
            license != null && expressible ? declared(license, nameOf(info), files) : unknown());
    if (license != null && !expressible) {
      builder.setLicenseComments("The project gives its license as " + Quoted.of(license));
    }
    String version = info.version();
    if (version != null && !version.isBlank()) {
      builder.setVersionInfo(version);
    }
    String description = info.root().string("description");
    if (description != null && !description.isBlank()) {
      builder.setDescription(description);
    }
    Purl purl = info.purl();
    if (purl != null) {
      builder.setSupplier("Organization: " + info.publisher());
      addPurl(builder, purl.iri() + (version == null ? "" : "@" + encoded(version)));
    }
    if (sha256 != null) {
      builder.addChecksum(document.createChecksum(ChecksumAlgorithm.SHA256, sha256));
    }
    return builder;
  }

  void addDependencies(SpdxPackage described, ProjectInfo info)
      throws InvalidSPDXAnalysisException {
    String ownId = Library.idOf(info);
    if (ownId != null) {
      byId.put(ownId, described);
    }
    link(described, info);
  }

  /** Recurses no deeper than there are installed dependencies, of which there is a limit. */
  private void link(SpdxPackage user, ProjectInfo info) throws InvalidSPDXAnalysisException {
    Set<String> linked = new HashSet<>();
    for (Requirement requirement : Requirement.allOf(info)) {
      if (linked.add(requirement.id())) {
        SpdxPackage known = byId.get(requirement.id());
        SpdxPackage used = known != null ? known : add(requirement);
        relate(user, RelationshipType.DEPENDS_ON, used);
      }
    }
  }

  /** Straight into the store: the model's own search for duplicates took 30 s on 2,000 files. */
  void relate(SpdxPackage from, RelationshipType type, SpdxElement to)
      throws InvalidSPDXAnalysisException {
    document
        .getModelStore()
        .addValueToCollection(
            from.getObjectUri(),
            SpdxConstantsCompatV2.PROP_RELATIONSHIP,
            document.createRelationship(to, type, null).toTypedValue());
  }

  private SpdxPackage add(Requirement requirement) throws InvalidSPDXAnalysisException {
    String spdxId = "SPDXRef-Dependency-" + (byId.size() + 1);
    for (Dependencies.Resolved resolved : Dependencies.of(subject).installed()) {
      Library library = resolved.library();
      if (library.isNamedBy(requirement.id())) {
        SpdxPackage added =
            describe(spdxId, library.info(), library.sha256(), library::file).build();
        byId.put(requirement.id(), added);
        link(added, library.info());
        return added;
      }
    }
    Purl purl = Purl.parse(requirement.id());
    String name =
        purl != null ? purl.name() : requirement.id().isBlank() ? "unnamed" : requirement.id();
    SpdxPackageBuilder builder =
        start(spdxId, name, unknown())
            .setComment("Known only as the usage " + requirement.describe());
    if (purl != null) {
      addPurl(builder, purl.iri());
    }
    SpdxPackage added = builder.build();
    byId.put(requirement.id(), added);
    return added;
  }

  private SpdxPackageBuilder start(String spdxId, String name, AnyLicenseInfo license)
      throws InvalidSPDXAnalysisException {
    return document
        .createPackage(spdxId, name, unknown(), NO_ASSERTION, license)
        .setDownloadLocation(NO_ASSERTION)
        .setPrimaryPurpose(Purpose.LIBRARY)
        .setFilesAnalyzed(false);
  }

  private void addPurl(SpdxPackageBuilder builder, String purl)
      throws InvalidSPDXAnalysisException {
    ReferenceType type =
        new ReferenceType(SpdxConstantsCompatV2.SPDX_LISTED_REFERENCE_TYPES_PREFIX + "purl");
    builder.addExternalRef(
        document.createExternalRef(ReferenceCategory.PACKAGE_MANAGER, type, purl, null));
  }

  private static String encoded(String version) {
    return URLEncoder.encode(version, UTF_8).replace("+", "%20");
  }

  /** The client takes more than SPDX 2.3 can say, such as AdditionRef- and other documents. */
  private static boolean isExpressible(String license) {
    if (license.length() > LONGEST_LICENSE) {
      return false;
    }
    LicenseExpression expression = LicenseExpression.parse(license);
    return expression.problem() == null
        && expression.stems().stream()
            .allMatch(
                id ->
                    id.matches("LicenseRef-.+")
                        || SpdxList.has(SpdxList.Kind.LICENSE, id)
                        || SpdxList.has(SpdxList.Kind.EXCEPTION, id));
  }

  private AnyLicenseInfo declared(
      String license, String project, Function<String, @Nullable Entry> files)
      throws InvalidSPDXAnalysisException {
    Map<String, String> ids = new HashMap<>();
    for (String id : LicenseExpression.parse(license).stems()) {
      if (id.startsWith("LicenseRef-")) {
        ids.put(id, customLicenses.add(id, files.apply("LICENSES/" + id + ".txt"), project));
      }
    }
    String renamed = CUSTOM.matcher(license).replaceAll(id -> ids.getOrDefault(id.group(), "$0"));
    String spaced = renamed.replaceAll("[^!-~]+", " ").replace("+", "+ ").strip();
    return parse(OPERATOR.matcher(spaced).replaceAll(m -> m.group().toUpperCase(Locale.ROOT)));
  }

  AnyLicenseInfo parse(String expression) throws InvalidSPDXAnalysisException {
    return LicenseInfoFactory.parseSPDXLicenseStringCompatV2(
        expression, document.getModelStore(), document.getDocumentUri(), document.getCopyManager());
  }

  private static AnyLicenseInfo unknown() throws InvalidSPDXAnalysisException {
    return new SpdxNoAssertionLicense();
  }
}
