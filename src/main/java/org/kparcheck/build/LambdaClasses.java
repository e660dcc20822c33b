package org.kparcheck.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * {@code LambdaClasses FOLDER}: turns the lambdas and method references of compiled classes into
 * ordinary classes. The JVM would link each one through method handles at every start, even with a
 * class-data archive. It also writes out the {@link RecordMethods}.
 */
public final class LambdaClasses {
  private LambdaClasses() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(file -> file.toString().endsWith(".class")).toList();
    }
    for (Path file : files) {
      rewrite(file, folder);
    }
  }

  private static void rewrite(Path file, Path folder) throws IOException {
    ClassNode owner = new ClassNode();
    new ClassReader(Files.readAllBytes(file)).accept(owner, 0);
    List<Lambda> lambdas = new ArrayList<>();
    boolean changed = false;
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && Lambda.isAt(site)) {
          Lambda lambda = new Lambda(owner, lambdas.size(), site);
          lambdas.add(lambda);
          // The factory takes and leaves the same operands, so the stack frames stay valid.
          method.instructions.set(
              site,
              new MethodInsnNode(
                  Opcodes.INVOKESTATIC, lambda.className(), Lambda.FACTORY, site.desc));
          changed = true;
        } else if (instruction instanceof InvokeDynamicInsnNode site && RecordMethods.isAt(site)) {
          RecordMethods.expand(owner, method);
          changed = true;
        }
      }
    }
    for (Lambda lambda : lambdas) {
      lambda.addBridge();
      Files.write(folder.resolve(lambda.className() + ".class"), lambda.toClass());
    }
    if (changed) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      owner.accept(writer);
      Files.write(file, writer.toByteArray());
    }
  }
}
