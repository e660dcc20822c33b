package org.kparcheck.language.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.ModelLimits;
import org.kparcheck.language.tree.Name;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Root;

/** The names by which elements go, declared or taken from another feature (KerML 8.3.3.3.4). */
public final class Names {
  private static final int LONGEST_CHAIN_SHOWN = 8;

  private final Model model;

  Names(Model model) {
    this.model = model;
  }

  /** The element whose declared names an element goes by: itself, or its naming feature's. */
  public Element namer(Element element) {
    Element namer = element;
    for (int steps = 0; !namer.isNamed() && steps < ModelLimits.SUPERTYPES; steps++) {
      model.spend(2 + namer.references().size() / 4);
      Element next = namingFeature(namer);
      if (next == null || next == element) {
        break;
      }
      namer = next;
    }
    return namer;
  }

  public boolean hasName(Element element, String name) {
    Element namer = namer(element);
    return name.equals(namer.name()) || name.equals(namer.shortName());
  }

  /** An element as a message names it: its name, or else its kind. */
  public String describe(Element element) {
    if (element instanceof FeatureChain chain) {
      if (chain.features().size() > LONGEST_CHAIN_SHOWN) {
        return "this feature chain";
      }
      List<String> names = new ArrayList<>();
      for (Element feature : chain.features()) {
        names.add(Name.spell(Objects.requireNonNullElse(name(feature), "_")));
      }
      return "`" + String.join(".", names) + "`";
    }
    String name = name(element);
    if (name != null && element.kind() == Kind.CONJUGATED_PORT_DEFINITION) {
      return "`~" + Name.spell(name.substring(1)) + "`";
    }
    return name != null
        ? Name.quote(name)
        : element instanceof Root ? "this file" : "this " + element.kind().noun();
  }

  /** The effective name, or else the effective short name. */
  public @Nullable String name(Element element) {
    Element namer = namer(element);
    return namer.name() != null ? namer.name() : namer.shortName();
  }

  private @Nullable Element namingFeature(Element element) {
    if (!element.is(Kind.FEATURE)
        || element instanceof LibraryElement
        || element instanceof FeatureChain) {
      return null;
    }
    Reference naming = element.namingReference();
    if (naming != null) {
      Element target = model.references.target(element, naming);
      if (target == null || naming.link() == Link.REDEFINITION) {
        // A chain has no name to give.
        return target;
      }
      Element referenced =
          target instanceof FeatureChain ? model.features.featureTarget(target) : target;
      // Only an action is performed, and so only an action gives its name (SysML 8.3.17.14).
      boolean fits =
          !element.is(Kind.PERFORM_ACTION_USAGE)
              || model.features.featureTarget(target).is(Kind.ACTION_USAGE);
      return fits ? referenced : null;
    }
    Generals generals = model.inheritance.generals(element);
    for (int i = 0; i < generals.size(); i++) {
      if (generals.link(i) == Link.REDEFINITION) {
        return generals.type(i);
      }
    }
    return null;
  }
}
