package org.kparcheck.build;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/**
 * Writes out the {@code equals} and {@code hashCode} that the compiler gives a record. The JVM
 * would generate dozens of classes to link them at every start.
 */
final class RecordMethods {
  private RecordMethods() {}

  /** Whether this is the call that makes up such a method. */
  static boolean isAt(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  static void expand(ClassNode owner, MethodNode method) {
    List<RecordComponentNode> components =
        owner.recordComponents == null ? List.of() : owner.recordComponents;
    method.instructions.clear();
    method.localVariables = null;
    if (method.name.equals("equals")) {
      writeEquals(owner.name, components, method);
    } else {
      writeHashCode(owner.name, components, method);
    }
  }

  private static void writeEquals(
      String owner, List<RecordComponentNode> components, MethodNode code) {
    Label different = new Label();
    code.visitVarInsn(Opcodes.ALOAD, 1);
    code.visitTypeInsn(Opcodes.INSTANCEOF, owner);
    code.visitJumpInsn(Opcodes.IFEQ, different);
    for (RecordComponentNode component : components) {
      load(0, owner, component, code);
      load(1, owner, component, code);
      String type = component.descriptor;
      String wrapper = wrapper(type);
      if (wrapper == null) {
        call(code, "java/util/Objects", "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z");
        code.visitJumpInsn(Opcodes.IFEQ, different);
      } else {
        call(code, wrapper, "compare", "(" + type + type + ")I");
        code.visitJumpInsn(Opcodes.IFNE, different);
      }
    }
    code.visitInsn(Opcodes.ICONST_1);
    code.visitInsn(Opcodes.IRETURN);
    code.visitLabel(different);
    code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    code.visitInsn(Opcodes.ICONST_0);
    code.visitInsn(Opcodes.IRETURN);
  }

  /** By the JDK's own formula, so that no table changes its order. */
  private static void writeHashCode(
      String owner, List<RecordComponentNode> components, MethodNode code) {
    code.visitInsn(Opcodes.ICONST_0);
    for (RecordComponentNode component : components) {
      code.visitIntInsn(Opcodes.BIPUSH, 31);
      code.visitInsn(Opcodes.IMUL);
      load(0, owner, component, code);
      String wrapper = wrapper(component.descriptor);
      if (wrapper == null) {
        call(code, "java/util/Objects", "hashCode", "(Ljava/lang/Object;)I");
      } else {
        call(code, wrapper, "hashCode", "(" + component.descriptor + ")I");
      }
      code.visitInsn(Opcodes.IADD);
    }
    code.visitInsn(Opcodes.IRETURN);
  }

  private static void load(
      int variable, String owner, RecordComponentNode component, MethodNode code) {
    code.visitVarInsn(Opcodes.ALOAD, variable);
    if (variable > 0) {
      code.visitTypeInsn(Opcodes.CHECKCAST, owner);
    }
    code.visitFieldInsn(Opcodes.GETFIELD, owner, component.name, component.descriptor);
  }

  private static void call(MethodNode code, String owner, String name, String descriptor) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }

  /** Null for a reference type. */
  private static @Nullable String wrapper(String descriptor) {
    return switch (descriptor) {
      case "Z" -> "java/lang/Boolean";
      case "B" -> "java/lang/Byte";
      case "C" -> "java/lang/Character";
      case "S" -> "java/lang/Short";
      case "I" -> "java/lang/Integer";
      case "J" -> "java/lang/Long";
      case "F" -> "java/lang/Float";
      case "D" -> "java/lang/Double";
      default -> null;
    };
  }
}
