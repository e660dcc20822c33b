package org.kparcheck.language.constraints;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.edit.WrittenName;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/** KerML 8.3.2: elements, annotations and namespaces. */
final class RootClause extends ElementClause {
  private static final Definitions DEFINED = new Definitions("KerML");
  private static final Constraint TOP_LEVEL_IMPORT =
      DEFINED.error(
          "validateImportTopLevelVisibility",
          "8.3.2.4.2",
          "An import outside any package is private.");
  private static final Constraint DISTINGUISHABLE =
      DEFINED.warning(
          "validateNamespaceDistinguishibility",
          "8.3.2.4.5",
          "The members of a namespace, inherited ones included, have different names.");

  private static final Constraint ANNOTATES_ITSELF =
      DEFINED.warning(
          "validateAnnotationAnnotatedElementOwnership",
          "8.3.2.3.3",
          "A comment or metadata is not `about` itself.");

  static {
    DEFINED.impossible(
        "validateElementIsImpliedIncluded", "8.3.2.1.2", "Text never holds implied relationships.");

    DEFINED.impossible(
        "validateAnnotationAnnotatingElement",
        "8.3.2.3.3",
        "The grammar gives each annotation exactly one annotating element.");
  }

  RootClause(ClauseContext context) {
    super(context, DEFINED);
  }

  @Override
  boolean concerns(Kind kind) {
    return true;
  }

  @Override
  void check(Element element) {
    Element owner = element.owner();
    if (owner instanceof Root
        && element.is(Kind.IMPORT)
        && element.visibility() != Visibility.PRIVATE) {
      report(
          TOP_LEVEL_IMPORT,
          at(element),
          "an import outside any package must be private",
          "write `private import`, or move it into a package",
          new Fault.VisibleTopLevelImport(element));
    }
    if (element.reference(Link.ANNOTATION) != null && referenceTo(element, element) != null) {
      reportNotPortable(
          ANNOTATES_ITSELF,
          at(element, referenceTo(element, element)),
          name(element) + " is about itself",
          "after `about`, name the element that it annotates");
    }
    if (owner != null
        && element.isNamed()
        && owner.is(Kind.NAMESPACE)
        && !(element.role() == Role.PARAMETER && element.has(Flag.IMPLICIT))) {
      distinguish(owner, element, element.name());
      distinguish(owner, element, element.shortName());
    }
  }

  private void distinguish(Element owner, Element member, @Nullable String name) {
    if (name == null) {
      return;
    }
    Element first = model.ownedMembers(owner, name).get(0);
    if (first != member && areAlike(first, member)) {
      int line = Objects.requireNonNull(owner.root()).source().line(first.start());
      report(
          DISTINGUISHABLE,
          at(member),
          enclosing(owner) + " already has a member " + Name.quote(name) + ", on line " + line,
          "rename one of them");
    } else if (owner.is(Kind.TYPE) && model.isComplete(owner)) {
      Element inherited = model.inheritedMember(owner, name);
      if (inherited != null
          && inherited != member
          && areAlike(inherited, member)
          && !model.redefines(member, inherited)) {
        report(
            DISTINGUISHABLE,
            at(member),
            enclosing(owner)
                + " already inherits a member "
                + Name.quote(name)
                + " from "
                + declarer(inherited, owner),
            redefineOrRename(member, name));
      }
    }
  }

  private String declarer(Element inherited, Element heir) {
    Element declarer = Objects.requireNonNull(inherited.owner());
    return general(declarer, heir) + (declarer.isStandard() ? " of the standard library" : "");
  }

  private static String redefineOrRename(Element member, String name) {
    if (!member.is(Kind.FEATURE)) {
      return "choose another name";
    }
    String spelling =
        WrittenName.of(name, Objects.requireNonNull(member.root()).source().language());
    return member.reference(Link.REDEFINITION) == null
        ? "redefine it with `:>> " + spelling + "`, or choose another name"
        : "add `" + spelling + "` to what it redefines, or choose another name";
  }

  /** Members whose metaclasses are unrelated can be told apart whatever their names (8.3.2.4.3). */
  private boolean areAlike(Element one, Element other) {
    Element a = model.aliased(one);
    Element b = model.aliased(other);
    return a != null && b != null && a != b && (a.is(b.kind()) || b.is(a.kind()));
  }
}
