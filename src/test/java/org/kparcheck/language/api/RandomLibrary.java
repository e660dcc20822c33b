package org.kparcheck.language.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** A small library that a seed decides, which can be changed and written out in many ways. */
final class RandomLibrary {
  static final int PACKAGES = 2;
  static final int DEFINITIONS = 6;
  static final int FEATURES = 8;
  static final List<String> KINDS = List.of("part", "part", "item", "attribute", "action", "port");

  private static final List<String> VISIBILITIES =
      List.of("", "", "", "", "protected ", "private ");
  private static final List<String> DIRECTIONS = List.of("", "", "", "in ", "out ", "inout ");
  private static final List<String> VALUES = List.of("", "", "", " default null", " = null");
  private static final List<String> BOUNDS = List.of("", "[*]", "[2]", "[*] nonunique");
  private static final List<String> IMPORTS =
      List.of(
          "",
          "",
          "public import P%d::*;",
          "private import P%d::*;",
          "public import P%d::**;",
          "public import P%d::*[@Tag];");

  /** Each choice has a name, so that a change is another value for one of them. */
  private final Map<String, Integer> choices = new TreeMap<>();

  private final Random random;

  RandomLibrary(Random random) {
    this.random = random;
    files(new Random(0), false);
  }

  /** The same library with some choices made anew. */
  RandomLibrary changed(int count) {
    RandomLibrary other = new RandomLibrary(random);
    other.choices.putAll(choices);
    List<String> names = List.copyOf(choices.keySet());
    for (int i = 0; i < count; i++) {
      other.choices.put(names.get(random.nextInt(names.size())), random.nextInt(1 << 20));
    }
    return other;
  }

  private int choice(String name, int options) {
    return choices.computeIfAbsent(name, key -> random.nextInt(1 << 20)) % options;
  }

  private String choice(String name, List<String> options) {
    return options.get(choice(name, options.size()));
  }

  /** The text. The layout decides the order of declarations, their spelling and their files. */
  Map<String, String> files(Random layout, boolean isVaried) {
    List<String> members = new ArrayList<>(List.of("metadata def Tag;"));
    for (int p = 0; p < PACKAGES; p++) {
      List<String> body =
          new ArrayList<>(
              List.of(choice("import in P" + p, IMPORTS).formatted((p + 1) % PACKAGES)));
      for (int d = 0; d < DEFINITIONS; d++) {
        if (choice("package of D" + d, PACKAGES) == p) {
          body.add(definition(d, layout, isVaried));
          members.add("private import all P" + p + "::D" + d + ";");
        }
        if (choice("alias of D" + d, 3 * PACKAGES) == p) {
          body.add("alias A" + d + " for D" + d + ";");
        }
      }
      members.add(
          choice("visibility of P" + p, VISIBILITIES)
              + "package P"
              + p
              + block(body, layout, isVaried));
      members.add(choice("import of P" + p, IMPORTS).formatted(p));
    }
    String lib = "package Lib" + block(members, layout, isVaried);
    String facade =
        "package Facade { "
            + choice("facade", List.of("", "public import Lib::*;", "public import Lib::**;"))
            + " }";
    return isVaried && layout.nextBoolean()
        ? Map.of("Both.sysml", facade + "\n// Both in one file.\n" + lib)
        : Map.of("Lib.sysml", lib, "Facade.sysml", facade);
  }

  private String definition(int d, Random layout, boolean isVaried) {
    String name = "D" + d;
    List<String> supertypes = new ArrayList<>();
    for (int other = 0; other < DEFINITIONS; other++) {
      if (choice(name + " specializes " + other, other < d ? 2 : 12) == 0
          && other != d
          && kind(other).equals(kind(d))) {
        supertypes.add(isVaried && layout.nextBoolean() ? "'D" + other + "'" : "D" + other);
      }
    }
    List<String> parameters = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (int f = 0; f < FEATURES; f++) {
      String feature = feature(f);
      if (choice("owner of f" + f, DEFINITIONS + 1) == d) {
        (choice("direction of f" + f, DIRECTIONS).isEmpty() ? others : parameters).add(feature);
      }
    }
    // The order of parameters is part of the meaning.
    others.add(String.join(" ", parameters));
    return choice("visibility of " + name, VISIBILITIES)
        + choice("prefix of " + name, List.of("", "", "abstract ", "#Tag "))
        + kind(d)
        + " def "
        + choice("short name of " + name, List.of("", "", "<S" + d + "> "))
        + name
        + (supertypes.isEmpty() ? "" : isVaried && layout.nextBoolean() ? " specializes " : " :> ")
        + String.join(", ", supertypes)
        + block(others, layout, isVaried);
  }

  private String kind(int definition) {
    return choice("kind of D" + definition, KINDS);
  }

  private String feature(int f) {
    String name = "f" + f;
    int type = choice("type of " + name, DEFINITIONS + 2);
    String keyword = type < DEFINITIONS ? "ref " + kind(type) + " " : "attribute ";
    String conjugation =
        type < DEFINITIONS && kind(type).equals("port")
            ? choice("conjugation of " + name, List.of("", "~"))
            : "";
    return choice("visibility of " + name, VISIBILITIES)
        + choice("direction of " + name, DIRECTIONS)
        + keyword
        + name
        + " : "
        + (type < DEFINITIONS
            ? conjugation + "D" + type
            : type == DEFINITIONS ? "ScalarValues::Real" : "ScalarValues::Natural")
        + choice("bounds of " + name, BOUNDS)
        + choice("value of " + name, VALUES)
        + ";";
  }

  private static String block(List<String> members, Random layout, boolean isVaried) {
    if (!isVaried) {
      return " {\n" + String.join("\n", members) + "\n}";
    }
    Collections.shuffle(members, layout);
    return "{ doc /* Text. */ " + String.join(layout.nextBoolean() ? "\r\n\t" : " ", members) + "}";
  }
}
