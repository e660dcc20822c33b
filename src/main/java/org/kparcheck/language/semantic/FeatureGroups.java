package org.kparcheck.language.semantic;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kparcheck.language.resolve.Selection;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Visibility;

/** Groups of a type's features, kept because each of the type's many uses asks for them again. */
public final class FeatureGroups {
  /** What is asked for, among the owned and the inherited features. */
  public enum Group {
    ENDS,
    PARAMETERS,
    INPUTS,
    RESULT,
    RESULT_EXPRESSION,
    /** Those that a constructor can give values to. */
    PUBLIC,
    /** Those of a metaclass that say what it may annotate. */
    ANNOTATED
  }

  public static final String ANNOTATED_ELEMENT = "Metaobjects::Metaobject::annotatedElement";

  /** Many types can inherit the same many features, so not all answers are kept. */
  private static final int MOST_KEPT = 200_000;

  private final SemanticModel model;
  private final Map<Group, Map<Element, Set<Element>>> known = new EnumMap<>(Group.class);
  private int kept;

  FeatureGroups(SemanticModel model) {
    this.model = model;
  }

  public Set<Element> of(Element type, Group group) {
    Map<Element, Set<Element>> byType = known.get(group);
    Set<Element> features = byType == null ? null : byType.get(type);
    if (features == null) {
      features = collect(type, group);
      if (kept > MOST_KEPT) {
        known.clear();
        kept = 0;
        byType = null;
      }
      if (byType == null) {
        byType = new HashMap<>();
        known.put(group, byType);
      }
      byType.put(type, features);
      kept += 4 + features.size();
    }
    return features;
  }

  public @Nullable Element first(Element type, Group group) {
    Set<Element> features = of(type, group);
    return features.isEmpty() ? null : features.iterator().next();
  }

  private Set<Element> collect(Element type, Group group) {
    Selection selection =
        switch (group) {
          case ENDS -> Selection.ENDS;
          case PARAMETERS, INPUTS -> Selection.PARAMETERS;
          case RESULT_EXPRESSION -> Selection.RESULT_EXPRESSION;
          case RESULT -> Selection.RESULT;
          case PUBLIC, ANNOTATED -> Selection.ALL;
        };
    List<Element> candidates = model.features(type, selection);
    model.spend(type.members().size() + 32 * candidates.size());
    Set<Element> features = new LinkedHashSet<>();
    for (Element feature : candidates) {
      if (belongs(feature, group)) {
        features.add(feature);
      }
    }
    return features;
  }

  private boolean belongs(Element feature, Group group) {
    return switch (group) {
      case ENDS, PARAMETERS, RESULT, RESULT_EXPRESSION -> true;
      case INPUTS -> feature.direction().isInput();
      case PUBLIC -> feature.visibility() == Visibility.PUBLIC;
      case ANNOTATED -> model.specializes(feature, ANNOTATED_ELEMENT);
    };
  }
}
