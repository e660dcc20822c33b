package org.kparcheck.metadata;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two languages that a project's metamodel can name. */
public enum MetamodelLanguage {
  SYSML("SysML", "sysml"),
  KERML("KerML", "kerml");

  /** The release of SysML 2.0 and KerML 1.0. */
  public static final String RELEASE = "20250201";

  private static final Pattern DATE = Pattern.compile("20\\d\\d(0[1-9]|1[0-2])\\d\\d");

  private final String label;
  private final String keyword;

  MetamodelLanguage(String label, String keyword) {
    this.label = label;
    this.keyword = keyword;
  }

  /** The language of {@code https://www.omg.org/spec/<language>/20YYMMXX} with a real month. */
  public static @Nullable MetamodelLanguage ofMetamodel(String iri) {
    return Stream.of(values())
        .filter(
            language ->
                iri.startsWith(language.prefix())
                    && DATE.matcher(iri.substring(language.prefix().length())).matches())
        .findFirst()
        .orElse(null);
  }

  /** The language that a file's extension names, in any case. */
  public static @Nullable MetamodelLanguage ofFile(String path) {
    for (MetamodelLanguage language : values()) {
      String extension = language.extension();
      int start = path.length() - extension.length();
      if (path.regionMatches(true, start, extension, 0, extension.length())) {
        return language;
      }
    }
    return null;
  }

  public String label() {
    return label;
  }

  /** The argument of {@code sysand info metamodel --set}. */
  public String keyword() {
    return keyword;
  }

  public String extension() {
    return "." + keyword;
  }

  public String metamodel() {
    return prefix() + RELEASE;
  }

  private String prefix() {
    return "https://www.omg.org/spec/" + label + "/";
  }
}
