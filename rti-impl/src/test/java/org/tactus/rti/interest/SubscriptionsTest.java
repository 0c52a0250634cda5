package org.tactus.rti.interest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.fom.merge.ModelMerger;
import org.tactus.fom.model.Dimension;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.read.ModuleReader;

/** Matching trusts the index for some shapes of class and region, and must not for any other. */
class SubscriptionsTest {
  @ParameterizedTest
  @CsvSource({"1,Excluded", "2,Excluded", "4,Excluded", "5,Excluded", "2,[2..4)"})
  void manyRegionsMatchAsEachWouldAlone(int dimensions, String defaultRange) throws FomException {
    ObjectModel model = model(dimensions, defaultRange);
    InteractionClass event = model.interactionClass("Event");
    List<Dimension> available = event.dimensions();
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Subscriptions subscriptions = new Subscriptions();
      List<Box> subscribed = new ArrayList<>();
      for (long region = 1; region <= 12; region++) {
        Box box = box(available, random);
        subscribed.add(box.realized(available));
        subscriptions.commit(region, box);
        subscriptions.set(
            model, Selection.ofInteraction(event.id(), List.of(region)), Interest.unreduced(true));
      }
      for (int send = 0; send < 100; send++) {
        List<Box> sent = List.of(box(available, random).realized(available));
        assertThat(subscriptions.match(-event.id(), 0, sent) != null)
            .as("seed %d", seed)
            .isEqualTo(subscribed.stream().anyMatch(box -> box.overlapsAny(sent)));
      }
    }
  }

  /** Most have all dimensions. With fewer dimensions the map is larger, so that many miss. */
  private static Box box(List<Dimension> available, Random random) {
    boolean whole = random.nextInt(5) > 0;
    List<Range> ranges = new ArrayList<>();
    for (Dimension dimension : available) {
      int lower = random.nextInt(available.size() > 2 ? 8 : 30);
      if (whole || random.nextBoolean()) {
        ranges.add(new Range(dimension.id(), lower, lower + 1 + random.nextInt(3)));
      }
    }
    return new Box(ranges);
  }

  private static ObjectModel model(int dimensions, String defaultRange) throws FomException {
    StringBuilder names = new StringBuilder();
    StringBuilder table = new StringBuilder();
    for (int i = 0; i < dimensions; i++) {
      names.append("<dimension>D%d</dimension>".formatted(i));
      table.append(
          "<dimension><name>D%d</name><upperBound>100</upperBound><value>%s</value></dimension>"
              .formatted(i, defaultRange));
    }
    String xml =
        """
        <objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
          <interactions><interactionClass><name>HLAinteractionRoot</name>
            <interactionClass>
              <name>Event</name><dimensions>%s</dimensions>
              <transportation>HLAreliable</transportation><order>Receive</order>
            </interactionClass>
          </interactionClass></interactions>
          <dimensions>%s</dimensions>
        </objectModel>
        """
            .formatted(names, table);
    return ModelMerger.create(
        ModuleReader.standardMim(), List.of(ModuleReader.parse("Event.xml", xml)));
  }
}
