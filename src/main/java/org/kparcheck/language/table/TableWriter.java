package org.kparcheck.language.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.library.TableFormat;
import org.kparcheck.language.resolve.Generals;
import org.kparcheck.language.resolve.Model;
import org.kparcheck.language.tree.Direction;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Flag;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Multiplicity;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;
import org.kparcheck.language.tree.Visibility;

/**
 * Writes one resolved library package in the {@link TableFormat}: its facts, and none of its text.
 */
final class TableWriter {
  private final Model model;
  private final Map<String, Set<String>> names =
      new TreeMap<>(
          Comparator.comparing(
              name -> name.getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned));
  private final Map<Element, List<Element>> listed = new HashMap<>();

  TableWriter(Model model) {
    this.model = model;
  }

  /** The index of names, of all tables that were written. */
  String names() {
    return names.entrySet().stream()
        .map(
            entry ->
                String.join(
                        "\t",
                        Stream.concat(Stream.of(entry.getKey()), entry.getValue().stream())
                            .toList())
                    + "\n")
        .collect(Collectors.joining());
  }

  private void index(Element member, Element owner) {
    Element aliased = Objects.requireNonNull(model.references.aliased(member));
    List<String> own = namesOf(member);
    for (String name : own) {
      Set<String> fields = names.computeIfAbsent(name, absent -> new TreeSet<>());
      if (owner.is(Kind.TYPE)) {
        fields.add(String.valueOf(TableFormat.IN_TYPE));
      } else if (member.visibility() == Visibility.PUBLIC) {
        fields.add(TableFormat.IN_PACKAGE + Objects.requireNonNull(path(owner)));
      }
      Stream.concat(own.stream(), namesOf(aliased).stream())
          .filter(other -> !other.equals(name))
          .forEach(other -> fields.add(TableFormat.SYNONYM + other));
    }
    if (member.kind() == Kind.PORT_DEFINITION) {
      names
          .computeIfAbsent("~" + member.name(), absent -> new TreeSet<>())
          .add(String.valueOf(TableFormat.IN_TYPE));
    }
  }

  private List<String> namesOf(Element element) {
    Element namer = model.names.namer(element);
    return Stream.of(namer.name(), namer.shortName()).filter(Objects::nonNull).toList();
  }

  String table(Element libraryPackage) {
    StringBuilder text = new StringBuilder();
    write(libraryPackage, 0, text);
    return text.toString();
  }

  /** Members keep their order, which decides positions, and what a recursive import finds first. */
  private List<Element> members(Element owner) {
    List<Element> members = listed.get(owner);
    if (members == null) {
      members = new ArrayList<>();
      for (Element member : owner.members()) {
        if (isFact(member)) {
          members.add(member);
        }
      }
      listed.put(owner, members);
    }
    return members;
  }

  /** Leaves out what no other model can name, inherit or count. */
  private boolean isFact(Element member) {
    if (member.is(Kind.IMPORT)) {
      return member.visibility() != Visibility.PRIVATE;
    }
    if (model.names.name(member) != null) {
      return true;
    }
    return member.role().isFeatureMembership()
        || (member.is(Kind.FEATURE) && !member.is(Kind.METADATA_FEATURE));
  }

  private void write(Element element, int depth, StringBuilder text) {
    Element namer = model.names.namer(element);
    List<String> fields = new ArrayList<>();
    fields.add(Objects.requireNonNullElse(namer.name(), ""));
    fields.add(Objects.requireNonNullElse(namer.shortName(), ""));
    fields.add(element.kind().name());
    fields.add(properties(element));
    fields.add(bounds(element.multiplicity()));
    addRelationships(element, fields);
    text.append(String.valueOf(TableFormat.INDENT).repeat(depth));
    text.append(String.join("\t", fields).stripTrailing()).append('\n');
    for (Element member : members(element)) {
      index(member, element);
      write(member, depth + 1, text);
    }
  }

  private static String properties(Element element) {
    List<String> properties = new ArrayList<>();
    if (element.role() != Role.MEMBER) {
      properties.add(TableFormat.ROLE + element.role().name());
    }
    if (element.visibility() != Visibility.PUBLIC) {
      properties.add(TableFormat.VISIBILITY + element.visibility().name());
    }
    if (element.direction() != Direction.NONE) {
      properties.add(TableFormat.DIRECTION + element.direction().name());
    }
    for (Flag flag : Flag.values()) {
      if (element.has(flag)) {
        properties.add(flag.name());
      }
    }
    return String.join(" ", properties);
  }

  private static String bounds(@Nullable Multiplicity multiplicity) {
    if (multiplicity == null) {
      return "";
    }
    Expression lower = multiplicity.lower();
    return (lower == null ? "" : bound(lower) + "..") + bound(multiplicity.upper());
  }

  private static String bound(Expression bound) {
    return bound.form() == Expression.Form.REFERENCE ? TableFormat.COMPUTED_BOUND : bound.text();
  }

  private void addRelationships(Element element, List<String> fields) {
    if (element.is(Kind.TYPE) && element.isScope()) {
      Generals generals = model.inheritance.generals(element);
      for (int i = 0; i < generals.size(); i++) {
        if (i < generals.declared() || !isRedundant(element, generals, i)) {
          add(generals.link(i), generals.type(i), fields);
        }
      }
    }
    for (Reference reference : element.references()) {
      switch (reference.link()) {
        case ALIAS, MEMBERSHIP_IMPORT, NAMESPACE_IMPORT, FEATURING ->
            add(reference.link(), model.references.target(element, reference), fields);
        default -> {}
      }
    }
    add(Link.BASE_TYPE, model.evaluator.constantElement(element), fields);
  }

  /** An implied supertype that another one already has adds nothing, unless it is redefined. */
  private boolean isRedundant(Element element, Generals generals, int index) {
    Element implied = generals.type(index);
    if (generals.link(index) == Link.REDEFINITION) {
      return false;
    }
    for (int i = 0; i < generals.size(); i++) {
      Element other = generals.type(i);
      if (i != index
          && generals.link(i) != Link.CROSS_SUBSETTING
          && !model.inheritance.specializes(other, element)
          && model.inheritance.specializes(other, implied)
          && (i < index || !model.inheritance.specializes(implied, other))) {
        return true;
      }
    }
    return false;
  }

  private void add(Link link, @Nullable Element target, List<String> fields) {
    String path = target == null ? null : path(target);
    if (path != null) {
      fields.add(link.name() + " " + path);
    }
  }

  /** None for an element inside an expression, which the table does not list. */
  private @Nullable String path(Element element) {
    if (element instanceof FeatureChain chain) {
      List<String> paths = new ArrayList<>();
      for (Element feature : chain.features()) {
        paths.add(Objects.requireNonNull(path(feature)));
      }
      return String.join(TableFormat.CHAIN, paths);
    }
    Element owner = Objects.requireNonNull(element.owner());
    String name = model.names.name(element);
    if (owner instanceof Root) {
      return name;
    }
    String ownerPath = path(owner);
    int position = members(owner).indexOf(element);
    if (ownerPath == null || position < 0) {
      return null;
    }
    return ownerPath
        + TableFormat.SEGMENT
        + (name != null && isFirstOfName(element, name, owner)
            ? name
            : "" + TableFormat.POSITION + position);
  }

  private boolean isFirstOfName(Element element, String name, Element owner) {
    for (Element member : members(owner)) {
      Element namer = model.names.namer(member);
      if (name.equals(namer.name()) || name.equals(namer.shortName())) {
        return member == element;
      }
    }
    return false;
  }
}
