package org.kparcheck.language.api;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/**
 * An element of one release. Elements refer to each other in cycles, so each is made first and gets
 * its {@link ApiDetails} later. One that is only mentioned, as in a value, never gets any.
 */
final class ApiElement {
  /** Who declares an element. */
  enum Origin {
    LIBRARY,
    DEPENDENCY,
    /** The built-in standard libraries, which are the same for every release. */
    STANDARD
  }

  private final int number;
  private final @Nullable ApiElement owner;
  private final @Nullable String name;
  private final Origin origin;
  private final Element declaration;
  private final boolean isPublic;
  private @Nullable ApiDetails details;
  private @Nullable String qualifiedName;

  /** The declaration is a node of the parsed tree, which holds nothing that was resolved. */
  ApiElement(
      int number,
      @Nullable ApiElement owner,
      @Nullable String name,
      Origin origin,
      Element declaration) {
    this.number = number;
    this.owner = owner;
    this.name = name;
    this.origin = origin;
    this.declaration = declaration;
    isPublic = owner == null || (owner.isPublic && declaration.visibility() != Visibility.PRIVATE);
  }

  @Nullable ApiElement owner() {
    return owner;
  }

  /** The effective name, or else the effective short name. */
  @Nullable String name() {
    return name;
  }

  Origin origin() {
    return origin;
  }

  boolean isStandard() {
    return origin == Origin.STANDARD;
  }

  /** Whether neither it nor anything around it is private. */
  boolean isPublic() {
    return isPublic;
  }

  Element declaration() {
    return declaration;
  }

  Kind kind() {
    return declaration.kind();
  }

  boolean is(Kind kind) {
    return declaration.is(kind);
  }

  Direction direction() {
    return declaration.direction();
  }

  /** Whether it is in a file with syntax errors, so that its declaration may be misread. */
  boolean isDamaged() {
    Root file = declaration.root();
    return owner != null && file != null && file.isDamaged();
  }

  ApiDetails details() {
    return details == null ? ApiDetails.NONE : details;
  }

  void setDetails(ApiDetails details) {
    this.details = details;
  }

  boolean hasDetails() {
    return details != null;
  }

  boolean has(Trait trait) {
    return details().traits().contains(trait);
  }

  /** Whether it is a feature that declares no type, and so takes one from its value. */
  boolean isTypedByValue() {
    return details().value() != null && !declaration.declaresSupertype();
  }

  String qualifiedName() {
    if (qualifiedName == null) {
      qualifiedName = owner == null ? "" : join(owner.qualifiedName(), simpleName());
    }
    return qualifiedName;
  }

  /** Its name as the notation writes it, or its kind in brackets where it has none. */
  String simpleName() {
    if (name == null) {
      return "(" + kind().noun() + ")";
    }
    return is(Kind.CONJUGATED_PORT_DEFINITION)
        ? "~" + Name.spell(name.substring(1))
        : Name.spell(name);
  }

  /** Its simple name in backticks. */
  String quoted() {
    return "`" + simpleName() + "`";
  }

  static String join(String namespace, String name) {
    return namespace.isEmpty() ? name : namespace + "::" + name;
  }

  /** Identity hashing is slow under C1, and would make the order of hash tables vary. */
  @Override
  public int hashCode() {
    return number;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}
