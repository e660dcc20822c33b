package org.kparcheck.language.semantic;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Role;

/** A requirement holds if its assumptions imply its required constraints (SysML 7.21). */
public final class Requirements {
  private Requirements() {}

  public static boolean isRequirement(Element element) {
    return element.is(Kind.REQUIREMENT_USAGE) || element.is(Kind.REQUIREMENT_DEFINITION);
  }

  /** Whether a constraint is a requirement, or refers to one as {@code require r;} does. */
  public static boolean checksRequirement(SemanticModel model, Element constraint) {
    return isRequirement(constraint)
        || model.specializes(constraint, "Requirements::RequirementCheck");
  }

  static List<Element> assumed(SemanticModel model, Element requirement) {
    List<Element> assumed = new ArrayList<>();
    for (Element feature : model.features(requirement, Selection.ALL)) {
      if (feature.role() == Role.ASSUMED) {
        assumed.add(feature);
      }
    }
    return assumed;
  }

  /** The required constraints and the nested requirements, inherited ones included. */
  public static List<Element> required(SemanticModel model, Element requirement) {
    List<Element> required = new ArrayList<>();
    for (Element feature : model.features(requirement, Selection.ALL)) {
      boolean isNested =
          feature.role() == Role.FEATURE
              && feature.kind() == Kind.REQUIREMENT_USAGE
              && feature.isComposite()
              && !feature.isAbstract()
              && feature.multiplicity() == null;
      if ((isNested || feature.role() == Role.REQUIRED) && !(feature instanceof LibraryElement)) {
        required.add(feature);
      }
    }
    return required;
  }
}
