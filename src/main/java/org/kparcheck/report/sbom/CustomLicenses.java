package org.kparcheck.report.sbom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Entry;
import org.kparcheck.text.TextEncoding;
import org.spdx.core.InvalidSPDXAnalysisException;
import org.spdx.library.model.v2.SpdxDocument;
import org.spdx.library.model.v2.license.ExtractedLicenseInfo;

/**
 * The {@code LicenseRef-} licenses of a document. Two projects may use one id for different terms.
 */
final class CustomLicenses {
  private final SpdxDocument document;

  /** By id in lower case, since the SPDX library ignores case. */
  private final Map<String, ExtractedLicenseInfo> byId = new HashMap<>();

  CustomLicenses(SpdxDocument document) {
    this.document = document;
  }

  /**
   * Adds a project's license, and gives its id in the document: with a number where it is taken.
   */
  String add(String id, @Nullable Entry file, String project) throws InvalidSPDXAnalysisException {
    byte[] bytes = file == null || !file.isText() ? new byte[0] : file.content();
    String text = new String(TextEncoding.of(bytes).toUtf8(bytes), UTF_8);
    if (text.isBlank()) {
      text = "See LICENSES/" + id + ".txt in the package " + project + ".";
    }
    for (int number = 1; ; number++) {
      String unique = number == 1 ? id : id + "-" + number;
      ExtractedLicenseInfo license = byId.get(unique.toLowerCase(Locale.ROOT));
      if (license == null) {
        license = document.createExtractedLicense(unique, text);
        if (number > 1) {
          license.setComment(project + " calls this license " + id + ".");
        }
        document.addExtractedLicenseInfos(license);
        byId.put(unique.toLowerCase(Locale.ROOT), license);
      }
      if (license.getExtractedText().equals(text)) {
        return license.getLicenseId();
      }
    }
  }
}
