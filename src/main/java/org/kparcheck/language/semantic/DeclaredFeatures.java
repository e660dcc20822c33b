package org.kparcheck.language.semantic;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kparcheck.language.library.LibraryElement;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.NodeMap;

/**
 * The features that a type owns or inherits from the models, less the redefined ones. Listing those
 * of the libraries too would read dozens for each type.
 */
final class DeclaredFeatures {
  private final SemanticModel model;
  private final NodeMap<Element, List<Element>> known = new NodeMap<>();

  DeclaredFeatures(SemanticModel model) {
    this.model = model;
  }

  List<Element> of(Element type) {
    List<Element> features = type instanceof LibraryElement ? List.of() : known.get(type);
    if (features == null) {
      known.put(type, List.of()); // For a type that specializes itself.
      features = collect(type);
      known.put(type, features);
    }
    return features;
  }

  private List<Element> collect(Element type) {
    List<Element> owned = new ArrayList<>(0);
    for (Element member : type.members()) {
      if (member.role().isFeatureMembership()) {
        owned.add(member);
      }
    }
    List<Element> only = owned;
    Set<Element> merged = null;
    Generals generals = model.generals(type);
    for (int i = 0; i < generals.size(); i++) {
      List<Element> inherited = of(generals.type(i));
      if (only.isEmpty()) {
        only = inherited;
      } else if (!inherited.isEmpty()) {
        merged = merged == null ? new LinkedHashSet<>(only) : merged;
        merged.addAll(inherited);
      }
    }
    if (merged == null) {
      return only;
    }
    model.spend(4 * merged.size());
    for (Element feature : List.copyOf(merged)) {
      if (feature.mayRedefine() && merged.contains(feature)) {
        model.allRedefined(feature).forEach(merged::remove);
      }
    }
    return List.copyOf(merged);
  }
}
