package org.kparcheck.rules.metadata;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.value.LicenseExpression;
import org.kparcheck.metadata.value.SpdxList;
import org.kparcheck.metadata.value.SpdxTexts;
import org.kparcheck.text.Spelling;

/** Finds the SPDX expression that a faulty license field most likely means. */
final class LicenseSpelling {
  private static final int LONGEST_CORRECTED = 120;
  private static final Pattern OPERATOR =
      Pattern.compile("(?i)(?<![\\w.-])(?:and|or(?! later)|with)(?![\\w.-])|[()]|[/|&]+");
  private static final Set<String> ALL_RIGHTS_RESERVED =
      Set.of("proprietary", "unlicensed", "none", "commercial", "private", "allrightsreserved");
  private static final Map<String, String> SUCCESSORS =
      Map.of(
          "bsd2clausefreebsd", "BSD-2-Clause-Views",
          "bsd2clausenetbsd", "BSD-2-Clause",
          "standardmlnj", "SMLNJ",
          "bzip21.0.5", "bzip2-1.0.6",
          "nunit", "zlib-acknowledgement",
          "gpl2withclasspathexception", "GPL-2.0-only WITH Classpath-exception-2.0",
          "apache", "Apache-2.0",
          "cc0", "CC0-1.0");
  private static final Map<String, String> FULL_NAMES = SpdxTexts.fullNames();
  private static final Map<String, String> IDS_BY_KEY = idsByKey();
  private static final Pattern LONG_WORD = Pattern.compile("[a-z]{6,}");
  private static final SortedSet<String> LONG_WORDS = longWords();

  private LicenseSpelling() {}

  /** A valid expression, or null. */
  static @Nullable String meant(String text) {
    if (text.length() > LONGEST_CORRECTED) {
      return null;
    }
    String whole = IDS_BY_KEY.get(key(text));
    if (whole != null && isValid(whole)) {
      return whole;
    }
    StringBuilder corrected = new StringBuilder();
    Matcher operator = OPERATOR.matcher(text);
    int end = 0;
    while (operator.find()) {
      corrected
          .append(term(text.substring(end, operator.start())))
          .append(operator(operator.group()));
      end = operator.end();
    }
    String candidate = corrected.append(term(text.substring(end))).toString();
    return isValid(candidate) ? candidate : null;
  }

  /**
   * Whether the text differs from the expression, or from its full name, only in how it is written.
   */
  static boolean isCertain(String text, String meant) {
    return Stream.of(meant, FULL_NAMES.getOrDefault(meant, meant))
        .anyMatch(form -> words(form).equals(words(text)));
  }

  private static boolean isValid(String text) {
    return LicenseExpression.parse(text).problem() == null;
  }

  private static String operator(String written) {
    return switch (written.charAt(0)) {
      case '(', ')' -> written;
      case '/', '|' -> " OR ";
      case '&' -> " AND ";
      default -> " " + written.toUpperCase(Locale.ROOT) + " ";
    };
  }

  private static String term(String written) {
    String term = written.strip();
    String key = key(term);
    if (term.isEmpty() || isValid(term)) {
      return term;
    } else if (term.toLowerCase(Locale.ROOT).startsWith("licenseref-")) {
      return "LicenseRef" + term.substring(term.indexOf('-')).replaceAll("[^A-Za-z0-9.]+", "-");
    } else if (ALL_RIGHTS_RESERVED.contains(key) || term.equalsIgnoreCase("unlicensed")) {
      return "LicenseRef-Proprietary";
    }
    String id = IDS_BY_KEY.getOrDefault(key, IDS_BY_KEY.get(key(respelt(term))));
    return id == null ? term : id;
  }

  /**
   * Corrects the long words. Numbers and short words such as NC, SA or LGPL stay, since one other
   * letter there names other terms.
   */
  private static String respelt(String term) {
    return LONG_WORD
        .matcher(term.toLowerCase(Locale.ROOT))
        .replaceAll(
            word ->
                Objects.requireNonNullElse(
                    Spelling.nearest(word.group(), LONG_WORDS), word.group()));
  }

  private static SortedSet<String> longWords() {
    return Stream.concat(SpdxList.ids(SpdxList.Kind.LICENSE).stream(), FULL_NAMES.values().stream())
        .flatMap(name -> LONG_WORD.matcher(name.toLowerCase(Locale.ROOT)).results())
        .map(MatchResult::group)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** GNU licenses are found without their "only", although leaving it out says less. */
  private static String key(String text) {
    return words(text.replaceAll("(?i)-?\\bonly\\b", ""));
  }

  /** What is left of an id or a name without case, punctuation and the words that vary. */
  private static String words(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replaceAll("\\+", " or later")
        .replaceAll("\\b(the|gnu|licen[cs]e|version)\\b|v\\.?(?=\\s*\\d)", "")
        .replaceAll("\\.0(?![.\\d])", "")
        .replaceAll("[^a-z0-9.]", "");
  }

  private static Map<String, String> idsByKey() {
    Map<String, String> ids = new TreeMap<>(SUCCESSORS);
    for (SpdxList.Kind kind : List.of(SpdxList.Kind.LICENSE, SpdxList.Kind.EXCEPTION)) {
      SpdxList.ids(kind).forEach(id -> ids.putIfAbsent(key(id), id));
    }

    for (String id : SpdxList.ids(SpdxList.Kind.LICENSE)) {
      ids.putIfAbsent(key(FULL_NAMES.getOrDefault(id, id)), id);
    }
    return ids;
  }
}
