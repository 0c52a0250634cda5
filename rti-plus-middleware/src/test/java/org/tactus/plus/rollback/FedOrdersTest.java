package org.tactus.plus.rollback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FedOrdersTest {
  private final List<String> declared = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void ordersAreFoundWhateverTheLineEndsCommentsAndCase(String lineEnd) {
    String text =
        """
        \uFEFF;; (attribute Old reliable timestamp)
        (Fed (Federation Depot) (spaces (space Map (dimension X)))
          (OBJECTS (class ObjectRoot
            (Class Stock ;; timestamp
              (Attribute "Level" reliable TIMESTAMP Map)(attribute Label reliable receive))))
          (interactions (class InteractionRoot reliable receive
            (class Order reliable timestamp (parameter Size)))))
        """;

    assertThat(read(text.replace("\n", lineEnd))).isTrue();
    assertThat(declared)
        .containsExactly(
            "attribute ObjectRoot.Stock.Level TIMESTAMP",
            "attribute ObjectRoot.Stock.Label receive",
            "interactionClass InteractionRoot.Order timestamp",
            "interactionClass InteractionRoot receive");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ")", "(FED (objects () (class))", "<objectModel>(a (b))</objectModel>"})
  void otherTextDeclaresNothing(String text) {
    assertThat(read(text)).isFalse();
    assertThat(declared).isEmpty();
  }

  private boolean read(String text) {
    return FedOrders.read(
        text,
        (item, names, order) -> declared.add(item + " " + String.join(".", names) + " " + order));
  }
}
