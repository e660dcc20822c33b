package org.kparcheck.metadata.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.Locale;
import java.util.stream.Stream;
import org.kparcheck.metadata.json.JsonFault.Cause;
import org.kparcheck.text.GitArtifacts;

/** Turns the parser's complaint into the mistake that the author made. */
final class JsonHints {
  private JsonHints() {}

  static JsonFault explain(JsonText json, int offset, JsonProcessingException complaint) {
    String text = json.text;
    String said = String.valueOf(complaint.getOriginalMessage());
    int at = Math.max(0, Math.min(offset, text.length()));
    if (text.startsWith(GitArtifacts.LFS_HEADER)) {
      return fault(json, 0, "it is a Git LFS pointer", "fetch the real file with `git lfs pull`");
    }
    if (said.contains("end-of-input")) {
      int end = text.stripTrailing().length();
      return fault(json, end, "it ends too early", "close what is open, or restore the lost end");
    }
    if (said.startsWith("Unrecognized token") || said.startsWith("Non-standard token")) {
      while (at > 0 && Character.isJavaIdentifierPart(text.charAt(at - 1))) {
        at--;
      }
      return fault(
          json,
          at,
          "this word is no JSON value",
          "put text in double quotes; only true, false and null go without");
    }
    if (said.startsWith("Illegal unquoted character")) {
      return fault(
          json,
          at,
          "a string holds a line break or another control character",
          "close the string with \", or write the character as an escape such as \\n");
    }
    if (said.contains("character escape")) {
      return fault(
          json, at, "unknown escape in a string", "write a backslash as \\\\, and paths with /");
    }
    if (said.contains("surrogate")) {
      return fault(
          json, at, "a key holds half of a surrogate pair", "write the character itself instead");
    }
    if (said.contains("numeric value")) {
      return fault(json, at, "malformed number", "put it in double quotes if it is text");
    }
    return byCharacter(json, at, said);
  }

  private static JsonFault byCharacter(JsonText json, int at, String said) {
    String text = json.text;
    int c = at < text.length() ? text.codePointAt(at) : ' ';
    int before = skipSpaceBack(text, at) - 1;
    if ((c == '}' || c == ']') && before >= 0 && text.charAt(before) == ',') {
      return fault(
          Cause.TRAILING_COMMA, json, before, "a comma after the last item", "remove this comma");
    } else if (Stream.of("<<<<<<<", "=======", ">>>>>>>").anyMatch(m -> text.startsWith(m, at))) {
      return fault(json, at, "a merge conflict marker", "resolve the conflict");
    } else if (c == '/' || c == '#') {
      return fault(json, at, "JSON has no comments", "remove the comment");
    } else if (c == '\'' || (c >= 0x2018 && c <= 0x201E)) {
      return fault(json, at, "wrong kind of quotes", "use straight double quotes (\")");
    } else if (said.contains("expecting comma") && (c == '"' || c == '{' || c == '[')) {
      return fault(json, at, "a comma is missing before this", "add `,` after the item before");
    } else if (said.contains("expecting a colon")) {
      return fault(json, at, "a colon is missing after the key", "add `:` here");
    } else if (said.contains("double-quote") && Character.isLetter(c)) {
      return fault(json, at, "a key without quotes", "put the key in double quotes");
    }
    String shown =
        c > ' ' && c < 0x7F ? "`" + (char) c + "`" : String.format(Locale.ROOT, "U+%04X", c);
    return fault(
        json, at, "unexpected " + shown, "remove it, or correct the commas and brackets around it");
  }

  private static JsonFault fault(JsonText json, int at, String mistake, String help) {
    return fault(Cause.OTHER, json, at, mistake, help);
  }

  private static JsonFault fault(Cause cause, JsonText json, int at, String mistake, String help) {
    return new JsonFault(cause, "is not valid JSON: " + mistake, help, json.place(at, at));
  }

  static int skipSpaceBack(String text, int from) {
    int at = from;
    while (at > 0 && isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
  }
}
