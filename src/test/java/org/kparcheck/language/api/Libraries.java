package org.kparcheck.language.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kparcheck.finding.Finding;
import org.kparcheck.finding.RuleId;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Source;
import org.kparcheck.options.Options;
import org.kparcheck.testing.Kpar;

/** Compares libraries and checks their users, without archives. */
final class Libraries {
  private Libraries() {}

  static ApiComparison compare(Map<String, String> old, Map<String, String> now) {
    return ApiComparison.of(api(old), api(now));
  }

  /** Each change as {@code type element detail}. */
  static List<String> changes(Map<String, String> old, Map<String, String> now) {
    return compare(old, now).differences().stream()
        .map(one -> one.type().label() + " " + one.element() + " " + one.detail())
        .toList();
  }

  private static Api api(Map<String, String> files) {
    List<Root> roots = parse(files);
    return Api.of(SemanticModel.of(roots), roots, true);
  }

  static List<Root> parse(Map<String, String> files) {
    List<Root> roots = new ArrayList<>();
    new TreeMap<>(files)
        .forEach(
            (name, text) ->
                roots.add(
                    ParsedFile.parse(new Source(name, text.getBytes(UTF_8)), new Words()).root()));
    return roots;
  }

  /** The errors and warnings on the models, for a library and a user's file together. */
  static List<Finding> faults(Map<String, String> library, String userFile, String user) {
    Kpar kpar = Kpar.withoutSources().source(userFile, user);
    library.forEach(kpar::source);
    return kpar.check(Options.builder().maxFindings(0)).result().findings().stream()
        .filter(
            finding ->
                List.of(RuleId.MODEL_SYNTAX, RuleId.MODEL_UNRESOLVED, RuleId.MODEL_CONSTRAINT)
                    .contains(finding.rule()))
        .toList();
  }
}
