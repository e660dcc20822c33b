package org.kparcheck.language.parse;

/**
 * Forms on which the published grammar and the reference implementation's differ. Each is a warning
 * that gives a form which both accept.
 */
enum ReferenceGap {
  NEW_AS_NAME(refuses("`new` as a name"), "quote it as `'new'` wherever it is a name"),
  LARGE_INTEGER(refuses("a whole number above 2147483647"), "write it with `.0` at its end"),
  OPERATOR_AS_OPERAND(
      refuses("this operator straight after another"),
      "put parentheses around the inner operation, as in `not (@Safety)`"),
  OPERATOR_AFTER_CLASSIFICATION(
      refuses("this operator after a cast, a type test or a range"),
      "put parentheses around the operation before it, as in `(x as Real) + 1`"),
  MULTIPLICITY_OF_REFERENCE(
      refuses("a multiplicity on a member that only names another"),
      "give the multiplicity to the usage that is named"),
  VALUE_OF_INTERFACE(
      refuses("a value on an interface usage"), "bind it with a `bind` member of its own"),
  PREFIX_OF_END(
      refuses("a prefix between `end` and a usage's keyword"),
      "remove the prefix: an end is referential and has no direction"),
  UNNAMED_GUARDED_SUCCESSION(
      refuses("`succession` without a name before a guard"), "remove `succession`, or add a name"),
  CHAIN_FOR_TYPE(
      refuses("a feature chain here"), "name the element with `::` between the parts of its name"),
  REPEATED_SPECIALIZATION(
      refuses("a second `specializes` on a type"),
      "list the supertypes after one `specializes`, with commas between them"),
  MEMBER_OF_FRAMED_CONCERN(
      refuses("this member in the body of a framed concern"),
      "declare the concern by itself, and write `frame name;` here"),
  KEYWORD_OF_ENTRY_TRANSITION(
      refuses("`transition` without a source after the entry action"),
      "remove `transition`, as in `entry; then name;`"),
  BODY_OF_ENTRY_TRANSITION(
      refuses("a body on a `then` that follows the entry action"),
      "end it with `;`, or name the entry action and write `transition first begin then name { }`"),
  MULTIPLICITY_OF_ENTRY_TRANSITION(
      refuses("a multiplicity before a `then` that follows the entry action"), "remove it"),
  SPACE_IN_NUMBER(
      refuses("a space or a note inside a number"), "write it in one piece, as in `1.5`"),
  SPACE_IN_QUALIFIED_NAME(
      refuses("a space or a line break beside `::`"), "write the name in one piece, as in `A::b`"),
  UNCLOSED_NOTE(
      refuses("a note that starts with `//*` and has no `*/`"), "put a space after the `//`"),
  SEMICOLON_AS_RESULT(
      "this `;` ends no declaration, though the reference implementation reads it as an empty result",
      "remove it");

  final String message;
  final String help;

  ReferenceGap(String message, String help) {
    this.message = message;
    this.help = help;
  }

  private static String refuses(String form) {
    return "the reference implementation refuses " + form + ", so the model will not load there";
  }
}
