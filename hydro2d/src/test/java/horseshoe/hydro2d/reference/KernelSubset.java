package horseshoe.hydro2d.reference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeElement;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.instruction.ConstantInstruction;
import java.lang.classfile.instruction.ExceptionCatch;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.MonitorInstruction;
import java.lang.classfile.instruction.NewMultiArrayInstruction;
import java.lang.classfile.instruction.NewObjectInstruction;
import java.lang.classfile.instruction.NewPrimitiveArrayInstruction;
import java.lang.classfile.instruction.NewReferenceArrayInstruction;
import java.lang.classfile.instruction.OperatorInstruction;
import java.lang.classfile.instruction.ThrowInstruction;
import java.lang.classfile.instruction.TypeCheckInstruction;
import java.lang.reflect.AccessFlag;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** Follows every call from some methods, and lists where the bytecode leaves TornadoVM's subset. */
final class KernelSubset {
  private static final String CONTEXT = "uk/ac/manchester/tornado/api/KernelContext";

  /** What has been seen to compile, to full precision. Math.floor, for one, does not. */
  private static final Set<String> LIBRARY =
      Set.of(
          "java/lang/Math.abs",
          "java/lang/Math.max",
          "java/lang/Math.min",
          "java/lang/Math.sqrt",
          // The fields of a context are boxed.
          "java/lang/Integer.intValue",
          CONTEXT + ".allocateDoubleLocalArray",
          CONTEXT + ".localBarrier");

  /** A kernel keeps its name in device code, where these are taken. */
  private static final Set<String> BUILT_IN =
      Set.of(
          "all",
          "any",
          "barrier",
          "clamp",
          "clock",
          "cross",
          "distance",
          "dot",
          "floor",
          "length",
          "mix",
          "normalize",
          "rotate",
          "round",
          "select",
          "shuffle",
          "sign",
          "step");

  private final ClassLoader loader;
  private final Set<String> reached = new HashSet<>();
  private final Set<String> callers = new HashSet<>();
  private final Set<String> faults = new TreeSet<>();

  KernelSubset(ClassLoader loader) {
    this.loader = loader;
  }

  /** Checks the methods of a class, named as in "java/lang/Math", and all that they call. */
  KernelSubset check(String className) {
    for (MethodModel method : parse(className).methods()) {
      if (!method.methodName().stringValue().startsWith("<")) {
        follow(className, method);
      }
      String name = method.methodName().stringValue();
      if (method.flags().has(AccessFlag.PUBLIC) && BUILT_IN.contains(name)) {
        faults.add(
            className.substring(className.lastIndexOf('/') + 1)
                + "."
                + name
                + ": has the name of a device's own function");
      }
    }
    return this;
  }

  /** Each fault, as "Class.method: what it does". */
  Set<String> faults() {
    return faults;
  }

  /** The methods that were checked, each as its class, name and descriptor. */
  Set<String> reached() {
    return reached;
  }

  private void follow(String owner, MethodModel method) {
    String name = owner + "." + method.methodName().stringValue();
    String key = name + method.methodType().stringValue();
    String where = name.substring(name.lastIndexOf('/') + 1) + ": ";
    if (callers.contains(key)) {
      faults.add(where + "recurses");
    }
    if (!reached.add(key)) {
      return;
    }
    callers.add(key);
    for (CodeElement element : method.code().orElseThrow()) {
      String fault = fault(element);
      if (fault != null) {
        faults.add(where + fault);
      }
    }
    LocalArrays.escapesFrom(method.code().orElseThrow()).forEach(way -> faults.add(where + way));
    callers.remove(key);
  }

  private String fault(CodeElement element) {
    return switch (element) {
      case NewObjectInstruction _,
          NewPrimitiveArrayInstruction _,
          NewReferenceArrayInstruction _,
          NewMultiArrayInstruction _ ->
          "allocates";
      case ThrowInstruction _ -> "throws";
      case ExceptionCatch _ -> "catches";
      case MonitorInstruction _ -> "locks";
      case TypeCheckInstruction _ -> "checks a type";
      case InvokeDynamicInstruction _ -> "makes a lambda or a string";
      case FieldInstruction field when !field.owner().asInternalName().equals(CONTEXT) ->
          "uses the field " + field.name().stringValue();
      case OperatorInstruction operator when operator.opcode() == Opcode.DREM ->
          "takes the remainder of a double";
      case OperatorInstruction operator when operator.opcode() == Opcode.ISHR ->
          "shifts a signed number, which the PTX driver does as if it had no sign";
      case ConstantInstruction constant
          when constant.constantValue() instanceof Double value && !Double.isFinite(value) ->
          "uses the constant " + value;
      case InvokeInstruction call -> fault(call);
      default -> null;
    };
  }

  private String fault(InvokeInstruction call) {
    String owner = call.owner().asInternalName();
    String name = owner + "." + call.name().stringValue();
    if (name.equals("java/lang/Math.abs") && call.type().equalsString("(I)I")) {
      return "takes the size of an int";
    }
    if (LIBRARY.contains(name)) {
      return null;
    }
    if (call.opcode() != Opcode.INVOKESTATIC) {
      return "calls the instance method " + name;
    }
    if (!owner.startsWith("horseshoe/")) {
      return "calls the library method " + name;
    }
    parse(owner).methods().stream()
        .filter(
            method ->
                method.methodName().equals(call.name()) && method.methodType().equals(call.type()))
        .forEach(method -> follow(owner, method));
    return null;
  }

  private ClassModel parse(String className) {
    try (InputStream bytes = loader.getResourceAsStream(className + ".class")) {
      return ClassFile.of().parse(bytes.readAllBytes());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
