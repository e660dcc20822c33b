package org.kparcheck.language.semantic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Expression.Form;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Visibility;

/** Pairs arguments with parameters. */
public final class Parameters {
  /** An argument of an invocation or a constructor, and the feature that takes it. */
  public record Passed(Element parameter, Expression argument) {}

  private Parameters() {}

  /** The arguments whose parameter is known. */
  public static List<Passed> passed(SemanticModel model, Element holder, Expression call) {
    Element called = model.target(holder, call);
    if (called == null || !model.isComplete(called)) {
      return List.of();
    }
    List<Element> positional =
        call.form() == Form.CONSTRUCTOR ? ownFeatures(called) : inputs(model, called);
    List<Passed> passed = new ArrayList<>();
    for (int i = 0; i < call.operands().size(); i++) {
      Expression argument = call.operand(i);
      boolean isNamed = argument.form() == Form.NAMED_ARGUMENT;
      Element parameter = isNamed ? model.parameter(holder, call, argument) : at(positional, i);
      if (parameter != null) {
        passed.add(new Passed(parameter, isNamed ? argument.operand(0) : argument));
      }
    }
    return passed;
  }

  public static List<Element> inputs(SemanticModel model, Element function) {
    List<Element> inputs = new ArrayList<>();
    for (Element parameter : model.features(function, Selection.PARAMETERS)) {
      if (parameter.direction().isInput()) {
        inputs.add(parameter);
      }
    }
    return inputs;
  }

  /** A constructor takes these first. Tools disagree on the order of the inherited ones. */
  private static List<Element> ownFeatures(Element type) {
    List<Element> features = new ArrayList<>();
    for (Element feature : type instanceof LibraryElement ? List.<Element>of() : type.members()) {
      if (feature.role().isFeatureMembership() && feature.visibility() == Visibility.PUBLIC) {
        features.add(feature);
      }
    }
    return features;
  }

  private static @Nullable Element at(List<Element> features, int position) {
    return position < features.size() ? features.get(position) : null;
  }

  /**
   * Whether a parameter has the name of one inherited parameter, and redefines another by its
   * position. Its author then means the one, and the language the other.
   */
  public static boolean isMisplaced(SemanticModel model, Element feature) {
    Element owner = feature.owningType();
    String name = feature.name();
    if (owner == null || name == null || !feature.isParameter() || !owner.is(Kind.FEATURE)) {
      return false;
    }
    Generals generals = model.generals(feature);
    for (int i = generals.declared(); i < generals.size(); i++) {
      Element redefined = generals.type(i);
      Element source = redefined.owningType();
      if (generals.link(i) == Link.REDEFINITION
          && source != null
          && !(redefined instanceof LibraryElement)
          && !model.hasName(redefined, name)
          && (generals.declared() > 0 || model.member(source, name, Kind.FEATURE) != null)) {
        return true;
      }
    }
    return false;
  }
}
