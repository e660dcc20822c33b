package org.kparcheck.language.api;

import java.util.List;
import org.kparcheck.language.semantic.SemanticModel;
import org.kparcheck.language.tree.Root;

/** The elements that a library's users can reach, starting from its top-level names. */
public final class Api {
  private final ApiElement root;
  private final List<ApiElement> elements;

  Api(ApiElement root, List<ApiElement> elements) {
    this.root = root;
    this.elements = elements;
  }

  /**
   * Reads a library. The model also holds its dependencies. May throw {@code LimitPassed}.
   *
   * @param hasAllFiles false if a file of the library could not be read as a model
   */
  public static Api of(SemanticModel model, List<Root> files, boolean hasAllFiles) {
    return new ApiReader(model, files).read(hasAllFiles);
  }

  /** The namespace of the library's top-level names. */
  ApiElement root() {
    return root;
  }

  /** Every element that is mentioned, each after its owner. */
  List<ApiElement> elements() {
    return elements;
  }
}
