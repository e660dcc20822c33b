package org.kparcheck.language.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.semantic.FixedValues;
import org.kparcheck.language.semantic.Instance;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Items;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.tree.Role;

/** Finds the inherited assertions and formulas on which a type's own values may bear. */
final class Redefinitions {
  /** So many are followed for one type, since parts of parts may have no end. */
  private static final int MOST = 500;

  private static final int DEEPEST = 4;

  /** An inherited assertion or formula, after the inherited parts that it lies in. */
  record Inherited(List<Element> parts, Element member) {}

  private final SemanticModel model;
  private final FixedValues values;
  private final NodeMap<Element, List<Element>> passedOn = new NodeMap<>();
  private @Nullable Element lastType;
  private List<Inherited> last = List.of();

  Redefinitions(SemanticModel model, FixedValues values) {
    this.model = model;
    this.values = values;
  }

  /** None for a type that fixes no value of an inherited feature. */
  List<Inherited> of(Element type) {
    if (type != lastType) {
      lastType = type;
      last = List.of();
      if (type.is(Kind.TYPE) && fixesValues(type)) {
        List<Element> inherited = inherited(type);
        if (!inherited.isEmpty()) {
          last = new ArrayList<>();
          collect(type, values.instance(type), List.of(), inherited);
        }
      }
    }
    return last;
  }

  /**
   * Where to report a fault that an inherited member has in a type: at the type's own value that it
   * rests on. Null if it has no fault there, or has it in a supertype already.
   */
  @Nullable Element culprit(
      Element type, Inherited inherited, BiPredicate<Instance, Element> isFaulty) {
    Instance own = values.instance(type);
    if (!isFaulty.test(owner(own, inherited), inherited.member())) {
      return null;
    }
    Element first = inherited.parts().isEmpty() ? inherited.member() : inherited.parts().get(0);
    Generals generals = model.generals(type);
    for (int i = 0; i < generals.size(); i++) {
      Element general = model.featureTarget(generals.type(i));
      if (model.specializes(general, first.owner())
          && isFaulty.test(owner(values.instance(general), inherited), inherited.member())) {
        return null;
      }
    }
    Instance fresh = own.fresh();
    return isFaulty.test(owner(fresh, inherited), inherited.member())
        ? fresh.lastValueUsedInside(type)
        : null;
  }

  /** The instance that has the inherited member, within an instance of the type. */
  Instance owner(Instance whole, Inherited inherited) {
    Instance at = whole;
    for (Element part : inherited.parts()) {
      at = values.part(at, values.redefinition(at, part));
    }
    return at;
  }

  private void collect(
      Element type, Instance instance, List<Element> parts, List<Element> members) {
    Set<Element> seen = new HashSet<>(parts);
    for (int i = 0; i < members.size() && last.size() < MOST; i++) {
      Element member = values.redefinition(instance, members.get(i));
      model.spend(1 + parts.size());
      boolean isLeaf = member.is(Kind.INVARIANT) || member.value() != null;
      // The type's own members get a visit of their own.
      boolean isVisited = member.owner() == type && (isLeaf || fixesValues(member));
      if (isVisited || !seen.add(member)) {
        continue;
      }
      if (isLeaf) {
        last.add(new Inherited(parts, member));
      } else if (parts.size() < DEEPEST) {
        List<Element> path = new ArrayList<>(parts);
        path.add(members.get(i));
        collect(type, values.part(instance, member), path, passedOnBy(member));
      }
    }
  }

  private static boolean fixesValues(Element type) {
    Items<Element> members = type.members();
    for (int i = 0; i < members.size(); i++) {
      Element member = members.get(i);
      boolean redefines = member.reference(Link.REDEFINITION) != null || member.isParameter();
      if (redefines && (member.hasFixedValue() || fixesValues(member))) {
        return true;
      }
    }
    return false;
  }

  private List<Element> inherited(Element type) {
    List<Element> only = List.of();
    Set<Element> merged = null;
    Generals generals = model.generals(type);
    for (int i = 0; i < generals.size(); i++) {
      List<Element> passed = passedOnBy(generals.type(i));
      if (only.isEmpty()) {
        only = passed;
      } else if (!passed.isEmpty()) {
        merged = merged == null ? new LinkedHashSet<>(only) : merged;
        merged.addAll(passed);
        model.spend(merged.size());
      }
    }
    return merged == null ? only : List.copyOf(merged);
  }

  /** The members of a type, inherited ones included, that depend on the values of others. */
  List<Element> passedOnBy(Element type) {
    List<Element> all = passedOn.get(type);
    if (all == null) {
      all = List.of();
      passedOn.put(type, all); // For a type that specializes itself.
      if (!type.isStandard()) {
        all = new ArrayList<>(inherited(type));
        model.spend(all.size());
        for (Element member : type.members()) {
          if (dependsOnValues(member)) {
            all.add(member);
          }
        }
        passedOn.put(type, all);
      }
    }
    return all;
  }

  private static boolean dependsOnValues(Element member) {
    Expression value = member.value();
    if (member.role() != Role.FEATURE && member.role() != Role.RETURN) {
      return member.role() == Role.RESULT_EXPRESSION;
    } else if (member.is(Kind.INVARIANT)) {
      return true;
    } else if (value != null) {
      return member.hasFixedValue() && hasName(value);
    }
    return member.is(Kind.FEATURE)
        && !member.is(Kind.STEP)
        && member.members().stream().anyMatch(Redefinitions::dependsOnValues);
  }

  /** Whether an expression names anything but a unit. */
  static boolean hasName(Expression expression) {
    int count = expression.isOperator("[") ? 1 : expression.operands().size();
    for (int i = 0; i < count; i++) {
      if (hasName(expression.operand(i))) {
        return true;
      }
    }
    return expression.reference() != null;
  }
}
