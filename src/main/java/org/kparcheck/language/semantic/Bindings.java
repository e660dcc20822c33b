package org.kparcheck.language.semantic;

import static org.kparcheck.language.value.Value.Missing.UNKNOWN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.value.Value;

/**
 * Gives a feature the fixed value that a {@code bind} in an enclosing type or package connects it
 * to.
 */
public final class Bindings {
  /** One direction of a binding connector. */
  private record Binding(Element connector, List<Element> path, List<Element> otherPath) {}

  private final SemanticModel model;
  private final FixedValues values;

  /** A namespace's own and inherited bindings, by the name of the bound feature. */
  private final NodeMap<Element, Map<@Nullable String, List<Binding>>> byType = new NodeMap<>();

  Bindings(SemanticModel model, FixedValues values) {
    this.model = model;
    this.values = values;
  }

  /** False where multiplicities on a binding or its ends let it pair only some of the values. */
  public static boolean pairsAll(Element connector) {
    return connector.multiplicity() == null
        && Selection.ENDS.ownedBy(connector).stream().allMatch(end -> end.members().isEmpty());
  }

  Value valueOf(Instance instance, Element feature) {
    Element inner = feature;
    for (Instance at = instance; at != null; inner = at.element(), at = at.outer) {
      // The outermost instance stands for all packages.
      Element namespace = at.outer == null ? inner.owner() : at.element();
      Map<@Nullable String, List<Binding>> all = namespace == null ? Map.of() : of(namespace);
      for (Binding binding :
          all.isEmpty() ? List.<Binding>of() : all.getOrDefault(model.name(feature), List.of())) {
        if (values.spend(1) && leadsTo(at, binding.path, instance, feature)) {
          Value value = values.path(binding.connector, binding.otherPath, at);
          boolean isOpen =
              value instanceof Instance other && other.element().role() != Role.VARIANT;
          if (value != UNKNOWN && !isOpen && !(value instanceof Undefined)) {
            return value;
          }
        }
      }
    }
    return UNKNOWN;
  }

  private boolean leadsTo(Instance start, List<Element> path, Instance owner, Element feature) {
    Instances instances = values.instances();
    Instance at = start;
    for (Element link : path.subList(0, path.size() - 1)) {
      at = instances.part(at, instances.mostSpecific(at, link));
    }
    return at == owner && instances.mostSpecific(at, path.get(path.size() - 1)) == feature;
  }

  private Map<@Nullable String, List<Binding>> of(Element type) {
    Map<@Nullable String, List<Binding>> all = byType.get(type);
    if (all != null) {
      return all;
    }
    all = new HashMap<>(0);
    byType.put(type, all);
    if (type.isStandard()) {
      return all;
    }
    for (Element member : type.members()) {
      if (member.is(Kind.BINDING_CONNECTOR) && pairsAll(member)) {
        addOwn(member, all);
      }
    }
    if (type.is(Kind.TYPE)) {
      Generals generals = model.generals(type);
      for (int i = 0; i < generals.size(); i++) {
        for (List<Binding> inherited : List.copyOf(of(generals.type(i)).values())) {
          for (Binding binding : List.copyOf(inherited)) {
            add(binding, all);
          }
        }
      }
    }
    return all;
  }

  private void addOwn(Element connector, Map<@Nullable String, List<Binding>> into) {
    List<Element> ends = Selection.ENDS.ownedBy(connector);
    Element one = ends.size() == 2 ? model.target(ends.get(0), Link.REFERENCE_SUBSETTING) : null;
    Element other = ends.size() == 2 ? model.target(ends.get(1), Link.REFERENCE_SUBSETTING) : null;
    if (one != null && other != null) {
      add(new Binding(connector, Instances.links(one), Instances.links(other)), into);
      add(new Binding(connector, Instances.links(other), Instances.links(one)), into);
    }
  }

  private void add(Binding binding, Map<@Nullable String, List<Binding>> into) {
    String name = model.name(binding.path.get(binding.path.size() - 1));
    List<Binding> named = into.computeIfAbsent(name, absent -> new ArrayList<>());
    model.spend(1 + named.size());
    if (named.stream()
        .noneMatch(
            known -> known.connector == binding.connector && known.path.equals(binding.path))) {
      named.add(binding);
    }
  }
}
