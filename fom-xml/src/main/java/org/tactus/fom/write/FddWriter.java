package org.tactus.fom.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.model.Switch;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.ClassKind;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.omt.DimensionEntry;
import org.tactus.fom.omt.MemberEntry;
import org.tactus.fom.omt.RateEntry;
import org.tactus.fom.omt.SwitchEntry;
import org.tactus.fom.omt.Tables;
import org.tactus.fom.omt.TransportationEntry;

/** Writes an object model as one 1516-2010 module. */
public final class FddWriter {
  private final XmlText xml = new XmlText();

  private FddWriter() {}

  /** Returns the merged FDD with its datatypes, as the MOM's HLAcurrentFDD reports it. */
  public static String toXml(ObjectModel model) {
    return toXml(model.tables(), true);
  }

  /** Returns tables as a module with no switches table, which a MIM has none of. */
  public static String withoutSwitches(Tables tables) {
    return toXml(tables, false);
  }

  private static String toXml(Tables tables, boolean withSwitches) {
    FddWriter writer = new FddWriter();
    writer.xml.open("objectModel", "xmlns", "http://standards.ieee.org/IEEE1516-2010");
    writer.classes("objects", ClassKind.OBJECT, tables);
    writer.classes("interactions", ClassKind.INTERACTION, tables);
    writer.dimensions(tables.dimensions());
    writer.transportations(tables.transportations());
    if (withSwitches) {
      writer.switches(tables.switches());
    }
    writer.rates(tables.rates());
    DataTypeWriter.write(tables.dataTypes(), writer.xml);
    return writer.xml.close().toString();
  }

  private void classes(String table, ClassKind kind, Tables tables) {
    Map<String, List<ClassEntry>> children = new HashMap<>();
    for (ClassEntry entry : tables.classes(kind)) {
      children.computeIfAbsent(entry.parent(), parent -> new ArrayList<>()).add(entry);
    }
    xml.open(table);
    subclasses("", kind, children);
    xml.close();
  }

  private void subclasses(String parent, ClassKind kind, Map<String, List<ClassEntry>> children) {
    boolean objects = kind == ClassKind.OBJECT;
    for (ClassEntry entry : children.getOrDefault(parent, List.of())) {
      xml.open(objects ? "objectClass" : "interactionClass").leaf("name", entry.simpleName());
      // The RTI does not enforce sharing; the element marks a class as more than scaffolding.
      xml.leaf("sharing", "PublishSubscribe");
      if (!objects) {
        delivery(entry.delivery());
      }
      for (MemberEntry member : entry.members()) {
        xml.open(kind.memberNoun()).leaf("name", member.name()).leaf("dataType", member.dataType());
        if (objects) {
          delivery(member.delivery());
        }
        xml.close();
      }
      subclasses(entry.name(), kind, children);
      xml.close();
    }
  }

  private void delivery(Delivery delivery) {
    if (!delivery.dimensions().isEmpty()) {
      xml.open("dimensions");
      for (String dimension : delivery.dimensions()) {
        xml.leaf("dimension", dimension);
      }
      xml.close();
    }
    xml.leaf("transportation", delivery.transportationOrDefault())
        .leaf("order", delivery.orderName());
  }

  private void dimensions(List<DimensionEntry> entries) {
    xml.open("dimensions");
    for (DimensionEntry entry : entries) {
      xml.open("dimension").leaf("name", entry.name());
      xml.leaf("upperBound", Long.toString(entry.upperBound()));
      xml.leaf("value", entry.defaultRange()).close();
    }
    xml.close();
  }

  private void transportations(List<TransportationEntry> entries) {
    xml.open("transportations");
    for (TransportationEntry entry : entries) {
      xml.open("transportation").leaf("name", entry.name());
      xml.leaf("reliable", entry.isReliable() ? "Yes" : "No").close();
    }
    xml.close();
  }

  private void switches(List<SwitchEntry> entries) {
    Map<String, String> values = new HashMap<>();
    for (SwitchEntry entry : entries) {
      values.put(entry.name(), entry.value());
    }
    xml.open("switches");
    for (Switch flag : Switch.values()) {
      xml.empty(flag.omtName(), "isEnabled", values.getOrDefault(flag.omtName(), "false"));
    }
    String action = values.getOrDefault(SwitchEntry.RESIGN, SwitchEntry.DEFAULT_RESIGN_ACTION);
    xml.empty(SwitchEntry.RESIGN, "resignAction", action).close();
  }

  private void rates(List<RateEntry> entries) {
    if (!entries.isEmpty()) {
      xml.open("updateRates");
      for (RateEntry entry : entries) {
        xml.open("updateRate").leaf("name", entry.name());
        xml.leaf("rate", BigDecimal.valueOf(entry.hertz()).toPlainString()).close();
      }
      xml.close();
    }
  }
}
