package horseshoe.hydro2d.reference;

import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.Instruction;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.ArrayLoadInstruction;
import java.lang.classfile.instruction.ArrayStoreInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LoadInstruction;
import java.lang.classfile.instruction.ReturnInstruction;
import java.lang.classfile.instruction.StoreInstruction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds where a work group's local array leaves the method that allocates it. Anywhere else,
 * TornadoVM indexes it as if it were on the heap, and so writes far outside it.
 */
final class LocalArrays {
  /** The references on the operand stack, each as whether it is a local array. */
  private final Deque<Boolean> stack = new ArrayDeque<>();

  private final Set<Integer> variables = new HashSet<>();
  private final List<String> escapes = new ArrayList<>();
  private Opcode previous = Opcode.NOP;

  private LocalArrays() {}

  /** Each way in which one leaves this code, in words. */
  static List<String> escapesFrom(CodeModel code) {
    var arrays = new LocalArrays();
    for (CodeElement element : code) {
      if (element instanceof Instruction instruction) {
        arrays.follow(instruction);
        arrays.previous = instruction.opcode();
      }
    }
    return arrays.escapes;
  }

  private void follow(Instruction instruction) {
    switch (instruction) {
      case LoadInstruction load when load.typeKind() == TypeKind.REFERENCE ->
          stack.push(variables.contains(load.slot()));
      case StoreInstruction store when store.typeKind() == TypeKind.REFERENCE -> {
        if (pop()) {
          variables.add(store.slot());
        }
      }
      // In x[i] += y the array is duplicated, and stays for the store.
      case ArrayLoadInstruction _ when previous != Opcode.DUP2 -> pop();
      case ArrayStoreInstruction _ -> pop();
      case ReturnInstruction exit when exit.typeKind() == TypeKind.REFERENCE && pop() ->
          escapes.add("returns a local array");
      case InvokeInstruction call -> follow(call);
      case Instruction length when length.opcode() == Opcode.ARRAYLENGTH -> pop();
      // A field of the context takes its place on the stack.
      default -> {}
    }
  }

  private void follow(InvokeInstruction call) {
    String name = call.name().stringValue();
    for (var parameter : call.typeSymbol().parameterList()) {
      if (!parameter.isPrimitive() && pop()) {
        escapes.add("passes a local array to " + name);
      }
    }
    if (call.opcode() != Opcode.INVOKESTATIC) {
      pop();
    }
    if (!call.typeSymbol().returnType().isPrimitive()) {
      stack.push(name.matches("allocate\\w+LocalArray"));
    }
  }

  private boolean pop() {
    return !stack.isEmpty() && stack.pop();
  }
}
