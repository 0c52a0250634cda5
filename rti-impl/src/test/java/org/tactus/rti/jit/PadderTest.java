package org.tactus.rti.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.ClassNode;
import org.tactus.rti.wire.FrameReader;

class PadderTest {
  @Test
  void theBuildLengthensMarkedMethodsAndNoOthers() throws IOException {
    assertThat(length("galt")).isGreaterThan(325);
    assertThat(length("frame")).isLessThan(10);
  }

  @Test
  void aSecondBuildChangesNothing(@TempDir Path classes) throws IOException {
    Path file = Files.write(classes.resolve("FrameReader.class"), built());

    Padder.main(new String[] {classes.toString()});

    assertThat(file).hasBinaryContent(built());
  }

  private static int length(String method) throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(built()).accept(type, 0);
    CodeSizeEvaluator size = new CodeSizeEvaluator(null);
    type.methods.stream().filter(m -> m.name.equals(method)).findAny().orElseThrow().accept(size);
    return size.getMinSize();
  }

  private static byte[] built() throws IOException {
    try (InputStream in = FrameReader.class.getResourceAsStream("FrameReader.class")) {
      return in.readAllBytes();
    }
  }
}
