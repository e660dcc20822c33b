package org.kparcheck.language.advice.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Expression;
import org.kparcheck.language.tree.Kind;

/** Chooses among the library's functions of one name by the type of the first argument. */
final class Overloads {
  /** Their functions take every type of argument that their namesakes take. */
  private static final List<String> GENERAL = List.of("NumericalFunctions");

  private static final List<Map.Entry<String, String>> BY_ARGUMENT =
      List.of(
          Map.entry("Quantities::ScalarQuantityValue", "QuantityCalculations"),
          Map.entry("VectorValues::VectorValue", "VectorFunctions"),
          Map.entry("Collections::Collection", "CollectionFunctions"),
          Map.entry("ScalarValues::Boolean", "BooleanFunctions"),
          Map.entry("ScalarValues::String", "StringFunctions"),
          Map.entry("ScalarValues::Integer", "IntegerFunctions"));

  private static final List<String> USUAL =
      List.of("SequenceFunctions", "RealFunctions", "BaseFunctions");

  private Overloads() {}

  /** The members, with only the best of the functions among them. */
  static List<Element> choose(SemanticModel model, Use use, List<Element> members) {
    List<Element> functions = members.stream().filter(member -> member.is(Kind.FUNCTION)).toList();
    if (functions.size() < 2) {
      return members;
    }
    Expression call = use.expression(0);
    Element argument =
        call == null || call.operands().isEmpty()
            ? null
            : model.result(use.holder(), call.operand(0));
    List<String> order = new ArrayList<>(GENERAL);
    for (Map.Entry<String, String> row : BY_ARGUMENT) {
      if (argument != null && model.specializes(argument, row.getKey())) {
        order.add(row.getValue());
      }
    }
    order.addAll(USUAL);
    for (String library : order) {
      for (Element function : functions) {
        if (library.equals(Objects.requireNonNull(function.owner()).name())) {
          return members.stream()
              .filter(member -> member == function || !functions.contains(member))
              .toList();
        }
      }
    }
    return members;
  }
}
