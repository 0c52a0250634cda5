package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactus.rti.handle.RegionId;

class LedgerFormatTest {
  /**
   * Version 1: region 1, of space 3, with one extent from 0 to 5; class 4 subscribed to attributes
   * 8 and 9 with it.
   */
  private static final long[] SAMPLE = {1, 1, 1, 1, 3, 1, 77, 2, 0, 5, 1, 4, 1, 2, 8, 9};

  private final Ledger ledger = new Ledger();

  private static byte[] bytes(long... words) {
    ByteBuffer bytes = ByteBuffer.allocate(words.length * Long.BYTES);
    bytes.asLongBuffer().put(words);
    return bytes.array();
  }

  @Test
  void theSampleIsReadAndWrittenAsItStands() throws IOException {
    ledger.decode(bytes(SAMPLE));

    assertThat(ledger.region(1))
        .isEqualTo(new Ledger.Extents(3, List.of(new RegionId(77)), List.of(0L, 5L)));
    assertThat(ledger.get(Ledger.Kind.SUBSCRIBED_ATTRIBUTES, 4, 1)).containsOnly(8, 9);
    assertThat(ledger.encode()).isEqualTo(bytes(SAMPLE));
  }

  @Test
  void aLaterVersionOrATruncatedOneChangesNothing() throws IOException {
    ledger.decode(bytes(SAMPLE));

    assertThatThrownBy(() -> ledger.decode(bytes(2))).hasMessageContaining("version 2");
    assertThatThrownBy(() -> ledger.decode(bytes(1, 1, Long.MAX_VALUE)))
        .hasMessageContaining("damaged");
    assertThat(ledger.encode()).isEqualTo(bytes(SAMPLE));
  }
}
