package org.kparcheck.rules.metadata;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kparcheck.finding.Finding;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.json.JsonValue.Kind;
import org.kparcheck.rules.Findings;
import org.kparcheck.rules.JsonFixes;
import org.kparcheck.subject.ClientCommands;
import org.kparcheck.subject.ProjectFiles;
import org.kparcheck.subject.Subject;
import org.kparcheck.text.Quoted;

/** Checks the presence and type of one file's fields. Each gives the value only if it is right. */
final class FieldChecks {
  private final Subject subject;
  private final Findings findings;
  private final String file;

  FieldChecks(Subject subject, Findings findings, String file) {
    this.subject = subject;
    this.findings = findings;
    this.file = file;
  }

  ClientCommands commands() {
    return ClientCommands.of(subject);
  }

  JsonFixes fixes() {
    return new JsonFixes(subject, file);
  }

  @Nullable JsonValue required(JsonValue object, String name, Kind kind, String helpIfAbsent) {
    return required(object, name, kind, () -> helpIfAbsent);
  }

  @Nullable JsonValue required(
      JsonValue object, String name, Kind kind, Supplier<String> helpIfAbsent) {
    JsonValue value = object.get(name);
    if (value == null || value.is(Kind.NULL)) {
      ProjectFiles.atAbsent(findings.error("`" + name + "` is not set"), file, object, name)
          .expected(kind.label())
          .help(helpIfAbsent.get());
      return null;
    }
    return typed(value, kind);
  }

  /** The client reads null as absent, except for an array. */
  @Nullable JsonValue optional(JsonValue object, String name, Kind kind) {
    JsonValue value = object.get(name);
    return value == null || (value.is(Kind.NULL) && kind != Kind.ARRAY) ? null : typed(value, kind);
  }

  @Nullable JsonValue typed(JsonValue value, Kind kind) {
    if (value.is(kind)) {
      return value;
    }
    reportType(value, kind, "");
    return null;
  }

  /** Values that are wrong in the same way have one cause, so only the first is shown. */
  void allTyped(List<JsonValue> values, Kind kind) {
    List<JsonValue> wrong = values.stream().filter(value -> !value.is(kind)).toList();
    int others = wrong.size() - 1;
    if (!wrong.isEmpty()) {
      reportType(wrong.get(0), kind, others == 0 ? "" : " (and " + others + " more like it)");
    }
  }

  Finding.Builder malformed(JsonValue value, String message, String expected) {
    return ProjectFiles.at(findings.error(message), file, value)
        .expected(expected)
        .actual(Quoted.clip(value.text()));
  }

  private void reportType(JsonValue value, Kind kind, String more) {
    String pointer = value.pointer();
    String what =
        pointer.isEmpty() ? file : "`" + Quoted.clip(pointer.substring(1).replace("~1", "/")) + "`";
    String message = what + " must be " + kind.label() + ", not " + value.kind().label() + more;
    ProjectFiles.at(findings.error(message), file, value)
        .expected(kind.label())
        .actual(value.kind().label())
        .fixes(
            value.is(Kind.NUMBER) && pointer.equals("/version")
                ? fixes().replace(value, value.text(), true)
                : List.of())
        .help(help(value, kind));
  }

  private static String help(JsonValue value, Kind kind) {
    if (value.is(Kind.NULL) && !value.pointer().isEmpty()) {
      return "remove it, or write " + kind.label();
    }
    boolean scalar = !value.is(Kind.ARRAY) && !value.is(Kind.OBJECT);
    return switch (kind) {
      case BOOLEAN -> "write true or false, without quotes";
      case STRING ->
          scalar ? "write " + Quoted.of(value.text()) : "write a single string, in double quotes";
      case ARRAY -> "put it in square brackets: [...]";
      default -> "write an object: {\"key\": ...}";
    };
  }
}
