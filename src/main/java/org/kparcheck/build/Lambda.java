package org.kparcheck.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.Arrays;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * One lambda or method reference as a class. Its fields hold what it captures, and its method calls
 * a bridge in the class that has the lambda, from where the target is accessible even if private.
 */
final class Lambda {
  static final String FACTORY = "create";
  private static final Type OBJECT = Type.getType(Object.class);

  private final ClassNode owner;
  private final InvokeDynamicInsnNode site;
  private final Type self;
  private final Type[] captured;
  private final Method implemented;
  private final Method bridge;

  Lambda(ClassNode owner, int number, InvokeDynamicInsnNode site) {
    this.owner = owner;
    this.site = site;
    self = Type.getObjectType(owner.name + "$Lambda" + number);
    captured = Type.getArgumentTypes(site.desc);
    implemented = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
    bridge =
        new Method(
            "lambda" + number,
            implemented.getReturnType(),
            concat(captured, implemented.getArgumentTypes()));
  }

  /** Serializable lambdas and those that need several methods use another bootstrap, and stay. */
  static boolean isAt(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory");
  }

  String className() {
    return self.getInternalName();
  }

  void addBridge() {
    Handle target = renamed((Handle) site.bsmArgs[1]);
    Type instantiated = (Type) site.bsmArgs[2];
    Type targetOwner = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    Type[] parameters = Type.getArgumentTypes(target.getDesc());
    if (!constructs && target.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters = concat(new Type[] {targetOwner}, parameters);
    }
    int access = ACC_STATIC | ACC_SYNTHETIC | (isInInterface() ? ACC_PUBLIC : 0);
    GeneratorAdapter code = new GeneratorAdapter(access, bridge, null, null, owner);
    if (constructs) {
      code.newInstance(targetOwner);
      code.dup();
    }
    Type[] given = concat(captured, instantiated.getArgumentTypes());
    for (int i = 0; i < given.length; i++) {
      code.loadArg(i);
      convert(code, bridge.getArgumentTypes()[i], given[i]);
      convert(code, given[i], parameters[i]);
    }
    code.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    // A return from a void method discards what is left on the stack.
    if (bridge.getReturnType().getSort() != Type.VOID) {
      convert(
          code,
          constructs ? targetOwner : Type.getReturnType(target.getDesc()),
          instantiated.getReturnType());
      convert(code, instantiated.getReturnType(), bridge.getReturnType());
    }
    code.returnValue();
    code.endMethod();
  }

  /**
   * ArchUnit passes over a {@code lambda$} method that no call site names, so it gets another name.
   */
  private Handle renamed(Handle target) {
    if (!target.getOwner().equals(owner.name) || !target.getName().startsWith("lambda$")) {
      return target;
    }
    String name = target.getName().replace("lambda$", "body$");
    owner.methods.stream()
        .filter(method -> method.name.equals(target.getName()))
        .forEach(method -> method.name = name);
    return new Handle(target.getTag(), owner.name, name, target.getDesc(), target.isInterface());
  }

  byte[] toClass() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
    writer.visit(
        owner.version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        className(),
        null,
        OBJECT.getInternalName(),
        interfaces);
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    GeneratorAdapter init = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, writer);
    init.loadThis();
    init.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    GeneratorAdapter call = new GeneratorAdapter(ACC_PUBLIC, implemented, null, null, writer);
    for (int i = 0; i < captured.length; i++) {
      String field = "captured" + i;
      writer.visitField(ACC_PRIVATE | ACC_FINAL, field, captured[i].getDescriptor(), null, null);
      init.loadThis();
      init.loadArg(i);
      init.putField(self, field, captured[i]);
      call.loadThis();
      call.getField(self, field, captured[i]);
    }
    call.loadArgs();
    call.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        owner.name,
        bridge.getName(),
        bridge.getDescriptor(),
        isInInterface());
    GeneratorAdapter factory =
        new GeneratorAdapter(ACC_STATIC, new Method(FACTORY, site.desc), null, null, writer);
    factory.newInstance(self);
    factory.dup();
    factory.loadArgs();
    factory.invokeConstructor(self, constructor);
    for (GeneratorAdapter method : new GeneratorAdapter[] {init, call, factory}) {
      method.returnValue();
      method.endMethod();
    }
    return writer.toByteArray();
  }

  private boolean isInInterface() {
    return (owner.access & ACC_INTERFACE) != 0;
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }

  /** Casts, boxes, unboxes or widens the value on the stack. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to) && from.equals(Type.getType(Character.class))) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else if (isPrimitive(to)) {
      code.unbox(to);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static Type[] concat(Type[] first, Type[] second) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(Type[]::new);
  }
}
