package org.tactus.rti.jit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The build step that ends each {@link NotInlined} method with code that is never reached. */
public final class Padder {
  /** HotSpot's FreqInlineSize: it inlines no method with more bytes of code than this. */
  private static final int LONGEST_INLINED = 325;

  private static final String MARK = Type.getDescriptor(NotInlined.class);

  private Padder() {}

  /** Rewrites the class files under the directory that is the one argument. */
  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        pad(file);
      }
    }
  }

  private static void pad(Path file) throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.EXPAND_FRAMES);
    boolean changed = false;
    for (MethodNode method : type.methods) {
      changed |= isMarked(method) && pad(method);
    }
    if (changed) {
      ClassWriter writer = new ClassWriter(0);
      type.accept(writer);
      Files.write(file, writer.toByteArray());
    }
  }

  private static boolean isMarked(MethodNode method) {
    return method.invisibleAnnotations != null
        && method.invisibleAnnotations.stream().anyMatch(mark -> mark.desc.equals(MARK));
  }

  private static boolean pad(MethodNode method) {
    CodeSizeEvaluator size = new CodeSizeEvaluator(null);
    method.instructions.accept(size);
    if (size.getMinSize() > LONGEST_INLINED) {
      return false;
    }
    // The verifier checks unreachable code too, which therefore needs a frame and an end.
    method.visitFrame(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"});
    for (int length = size.getMinSize(); length < LONGEST_INLINED; length++) {
      method.visitInsn(Opcodes.NOP);
    }
    method.visitInsn(Opcodes.ATHROW);
    method.maxStack = Math.max(method.maxStack, 1);
    return true;
  }
}
