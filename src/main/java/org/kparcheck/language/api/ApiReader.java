package org.kparcheck.language.api;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kparcheck.language.api.ApiDetails.Annotations;
import org.kparcheck.language.api.ApiElement.Origin;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.semantic.BaseTypes;
import org.kparcheck.language.semantic.FeatureGroups;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.FeatureChain;
import org.kparcheck.language.tree.Kind;
import org.kparcheck.language.tree.Link;
import org.kparcheck.language.tree.Lists;
import org.kparcheck.language.tree.NodeMap;
import org.kparcheck.language.tree.Reference;
import org.kparcheck.language.tree.Role;
import org.kparcheck.language.tree.Root;

/** Reads an {@link Api}: each element that users can reach once, however many paths lead to it. */
final class ApiReader {
  private static final Map<Role, Selection> ROLES =
      new EnumMap<>(
          Map.of(
              Role.RETURN, Selection.RESULT,
              Role.SUBJECT, Selection.SUBJECT,
              Role.OBJECTIVE, Selection.OBJECTIVE));

  private final SemanticModel model;
  private final List<Root> files;
  private final Set<Root> ownFiles;
  private final TraitReader traits;
  private final FormulaReader formulas;
  private final ApiElement root;
  private final List<ApiElement> elements = new ArrayList<>();
  private final NodeMap<Element, ApiElement> byDeclaration = new NodeMap<>();
  private final Set<ApiElement> reached = new HashSet<>();
  private final Deque<ApiElement> unread = new ArrayDeque<>();

  /** The library's top-level packages by name. Those of one name count as one package. */
  private final Map<String, List<Element>> packages = new HashMap<>();

  private final Map<Element, List<Element>> metadataAbout = new HashMap<>();
  private final Map<Element, List<String>> aliasesInTypes = new HashMap<>();

  ApiReader(SemanticModel model, List<Root> files) {
    this.model = model;
    this.files = files;
    ownFiles = new HashSet<>(files);
    traits = new TraitReader(model);
    formulas = new FormulaReader(model, this);
    root = new ApiElement(0, null, null, Origin.LIBRARY, new Element(Kind.NAMESPACE, null, 0, 0));
    elements.add(root);
  }

  Api read(boolean hasAllFiles) {
    for (Root file : files) {
      for (Element member : file.members()) {
        if (member.is(Kind.PACKAGE) && member.name() != null) {
          packages.computeIfAbsent(member.name(), name -> new ArrayList<>()).add(member);
        }
      }
      file.annotating().forEach(this::noteMetadata);
      file.aliases().forEach(this::noteAlias);
    }
    ApiNames topLevel = new NameReader(model, this, root).read(List.copyOf(files), hasAllFiles);
    root.setDetails(ApiDetails.ofNamespace(topLevel, Annotations.NONE));
    while (!unread.isEmpty()) {
      ApiElement element = unread.remove();
      element.setDetails(details(element));
    }
    return new Api(root, elements);
  }

  /** The element for a declaration, whose details will be read. */
  ApiElement reach(Element declaration) {
    ApiElement element = mention(declaration);
    if (reached.add(element)) {
      unread.add(element);
    }
    return element;
  }

  /** The element for a declaration, which is only named. */
  ApiElement mention(Element declaration) {
    if (declaration instanceof FeatureChain) {
      return mention(model.featureTarget(declaration));
    }
    ApiElement known = byDeclaration.get(declaration);
    if (known != null) {
      return known;
    }
    Element owner = declaration.owner();
    ApiElement outer = owner == null || owner instanceof Root ? root : mention(owner);
    List<Element> parts = partsOf(declaration);
    ApiElement element =
        new ApiElement(
            elements.size(), outer, model.name(declaration), originOf(declaration), parts.get(0));
    elements.add(element);
    for (Element part : parts) {
      byDeclaration.put(part, element);
    }
    return element;
  }

  private List<Element> partsOf(Element declaration) {
    boolean isOwnPackage =
        declaration.is(Kind.PACKAGE)
            && declaration.owner() instanceof Root file
            && ownFiles.contains(file);
    List<Element> parts = isOwnPackage ? packages.get(declaration.name()) : null;
    return parts != null ? parts : List.of(declaration);
  }

  private Origin originOf(Element declaration) {
    Root file = declaration.root();
    if (file == null) {
      return Origin.STANDARD;
    }
    return ownFiles.contains(file) ? Origin.LIBRARY : Origin.DEPENDENCY;
  }

  /** The names of a feature's aliases that subtypes inherit. Redefining the feature hides them. */
  List<String> aliasesOf(Element feature) {
    return aliasesInTypes.getOrDefault(feature, List.of());
  }

  private void noteAlias(Element alias) {
    Element owner = alias.owner();
    Element target =
        alias.isNamed() && owner != null && owner.is(Kind.TYPE) ? model.aliased(alias) : null;
    if (target != null) {
      aliasesInTypes
          .computeIfAbsent(target, key -> new ArrayList<>())
          .addAll(NameReader.namesOf(alias));
    }
  }

  private void noteMetadata(Element metadata) {
    for (Reference reference : metadata.references()) {
      Element annotated =
          metadata.is(Kind.METADATA_FEATURE) && reference.link() == Link.ANNOTATION
              ? model.target(metadata, reference)
              : null;
      if (annotated != null) {
        metadataAbout.computeIfAbsent(annotated, key -> new ArrayList<>()).add(metadata);
      }
    }
  }

  private ApiDetails details(ApiElement element) {
    Element declaration = element.declaration();
    ApiNames names = new NameReader(model, this, element).read(partsOf(declaration), true);
    if (!declaration.is(Kind.TYPE)) {
      return ApiDetails.ofNamespace(names, annotations(declaration));
    }
    boolean isBehavior = declaration.is(Kind.BEHAVIOR) || declaration.is(Kind.STEP);
    boolean hasEnds = declaration.is(Kind.ASSOCIATION) || declaration.is(Kind.CONNECTOR);
    return new ApiDetails(
        traits.of(declaration),
        names,
        declaration.is(Kind.FEATURE) ? reachAll(model.types(declaration)) : List.of(),
        isBehavior ? reachAll(model.features(declaration, Selection.PARAMETERS)) : List.of(),
        hasEnds ? reachAll(model.features(declaration, Selection.ENDS)) : List.of(),
        isBehavior ? roles(declaration) : Map.of(),
        annotations(declaration),
        formulas.value(declaration),
        formulas.multiplicity(declaration),
        element.isStandard() ? List.of() : formulas.constraints(declaration));
  }

  private Map<Role, ApiElement> roles(Element behavior) {
    Map<Role, ApiElement> roles = new EnumMap<>(Role.class);
    if (behavior.is(Kind.FUNCTION) || behavior.is(Kind.EXPRESSION)) {
      for (Map.Entry<Role, Selection> role : ROLES.entrySet()) {
        Element feature = model.firstFeature(behavior, role.getValue());
        if (feature != null) {
          roles.put(role.getKey(), reach(feature));
        }
      }
    }
    return roles;
  }

  private Annotations annotations(Element declaration) {
    List<ApiElement> applied = List.of();
    for (Element part : partsOf(declaration)) {
      for (Element member : part.members()) {
        if (member.is(Kind.METADATA_FEATURE) && member.reference(Link.ANNOTATION) == null) {
          applied = withDefinition(applied, member);
        }
      }
      for (Element metadata : metadataAbout.getOrDefault(part, List.of())) {
        applied = withDefinition(applied, metadata);
      }
    }
    if (!declaration.is(Kind.METACLASS) || declaration.root() == null) {
      return applied.isEmpty() ? Annotations.NONE : new Annotations(applied, List.of(), null);
    }
    Element baseType = BaseTypes.of(model, declaration);
    return new Annotations(
        applied, annotatable(declaration), baseType == null ? null : reach(baseType));
  }

  private List<ApiElement> withDefinition(List<ApiElement> applied, Element metadata) {
    Element definition = model.target(metadata, Link.TYPING);
    return definition == null ? applied : Lists.append(applied, reach(definition));
  }

  /** An abstract {@code annotatedElement} only stands for those that subset it. */
  private List<List<ApiElement>> annotatable(Element metaclass) {
    Set<Element> all = model.groups().of(metaclass, FeatureGroups.Group.ANNOTATED);
    boolean hasConcrete = all.stream().anyMatch(feature -> !feature.isAbstract());
    return all.stream()
        .filter(feature -> !hasConcrete || !feature.isAbstract())
        .map(feature -> reachAll(model.types(feature)))
        .toList();
  }

  private List<ApiElement> reachAll(List<Element> declarations) {
    model.spend(8 * declarations.size());
    List<ApiElement> all = new ArrayList<>(declarations.size());
    for (Element declaration : declarations) {
      all.add(reach(declaration));
    }
    return all;
  }
}
