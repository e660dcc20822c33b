package org.kparcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kparcheck.finding.RuleId;
import picocli.CommandLine.Model.OptionSpec;

/** What a release has offered stays: {@code released.txt} may grow, and no line of it may go. */
class ReleasedInterfaceTest {
  @Test
  void allThatWasReleasedIsStillThere() throws IOException, ClassNotFoundException {
    List<String> released;
    try (InputStream in = getClass().getResourceAsStream("released.txt")) {
      released =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .toList();
    }
    Set<String> offered = new HashSet<>();
    for (RuleId rule : RuleId.values()) {
      offered.add("rule " + rule.id());
    }
    for (OptionSpec option :
        ArgumentParser.commandLine(new Arguments()).getCommandSpec().options()) {
      for (String name : option.names()) {
        offered.add("option " + name + (option.arity().min() == 0 ? "" : " VALUE"));
        ArgumentParser.choices(option)
            .forEach(choice -> offered.add("option " + name + " " + choice));
      }
    }
    for (String line : released) {
      if (line.startsWith("type ")) {
        offered.addAll(signatures(Class.forName(line.substring(line.lastIndexOf(' ') + 1))));
      }
    }
    assertTrue(released.size() >= 283, "the list has lost lines");
    assertEquals(List.of(), released.stream().filter(line -> !offered.contains(line)).toList());
  }

  private static List<String> signatures(Class<?> type) {
    assertTrue(Modifier.isPublic(type.getModifiers()), type::getName);
    return Stream.of(
            Stream.of("type " + type.getName()),
            Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
            Stream.of(type.getDeclaredMethods()).map(Method::toGenericString),
            Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
        .flatMap(lines -> lines)
        .filter(line -> line.startsWith("public ") || line.startsWith("type "))
        .filter(line -> !line.matches(".*\\.(equals|hashCode|toString)\\(.*"))
        .toList();
  }
}
