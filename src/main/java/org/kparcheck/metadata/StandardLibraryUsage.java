package org.kparcheck.metadata;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ten model libraries of KerML and SysML, which a usage names by URL. */
public enum StandardLibraryUsage {
  SEMANTIC(MetamodelLanguage.KERML, "Semantic-Library"),
  DATA_TYPE(MetamodelLanguage.KERML, "Data-Type-Library"),
  FUNCTION(MetamodelLanguage.KERML, "Function-Library"),
  SYSTEMS(MetamodelLanguage.SYSML, "Systems-Library"),
  ANALYSIS(MetamodelLanguage.SYSML, "Analysis-Domain-Library"),
  CAUSE_AND_EFFECT(MetamodelLanguage.SYSML, "Cause-and-Effect-Domain-Library"),
  GEOMETRY(MetamodelLanguage.SYSML, "Geometry-Domain-Library"),
  METADATA(MetamodelLanguage.SYSML, "Metadata-Domain-Library"),
  QUANTITIES_AND_UNITS(MetamodelLanguage.SYSML, "Quantities-and-Units-Domain-Library"),
  REQUIREMENT_DERIVATION(MetamodelLanguage.SYSML, "Requirement-Derivation-Domain-Library");

  private final MetamodelLanguage language;
  private final String stem;

  StandardLibraryUsage(MetamodelLanguage language, String stem) {
    this.language = language;
    this.stem = stem;
  }

  public String url() {
    return language.metamodel() + "/" + stem + ".kpar";
  }

  /** The library at this URL as the index accepts it: exact, but of any release date. */
  public static @Nullable StandardLibraryUsage ofUrl(String url) {
    int slash = url.lastIndexOf('/');
    MetamodelLanguage language =
        slash < 0 ? null : MetamodelLanguage.ofMetamodel(url.substring(0, slash));
    for (StandardLibraryUsage library : values()) {
      if (library.language == language && url.substring(slash + 1).equals(library.stem + ".kpar")) {
        return library;
      }
    }
    return null;
  }

  /**
   * The library that an IRI means, however it is spelt. OMG's own archives, for one, name {@code
   * .../KerML/20250201/Quantities-and-Units-Library.kpar}, and older clients wrote {@code
   * urn:kpar:systems-library}.
   */
  public static @Nullable StandardLibraryUsage meantBy(String iri) {
    String lower = iri.toLowerCase(Locale.ROOT);
    if (!lower.startsWith("urn:kpar:") && !lower.contains("omg.org/spec/")) {
      return null;
    }
    String last = lower.substring(Math.max(lower.lastIndexOf('/'), lower.lastIndexOf(':')) + 1);
    return withKey(key(last.replace(".kpar", "")));
  }

  /** The library whose project OMG gives this name, such as "SysML Analysis Library". */
  public static @Nullable StandardLibraryUsage ofProjectName(String name) {
    boolean omg = name.startsWith("Kernel ") || name.startsWith("SysML ");
    return omg && name.endsWith(" Library") ? withKey(key(name)) : null;
  }

  private static @Nullable StandardLibraryUsage withKey(String key) {
    return Stream.of(values())
        .filter(library -> key(library.stem).equals(key))
        .findFirst()
        .orElse(null);
  }

  /** A library's name without the words and separators that vary. */
  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("%20|[ _-]|kernel|sysml|domain|library", "");
  }
}
