package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.delivery.Dispatcher;

/**
 * The object model's class and attribute names, for a hint at a misspelt setting.
 *
 * <p>The API cannot list names. They come from the MOM's HLAcurrentFDD and, as not every RTI has
 * that, from the modules that the federate named.
 */
final class KnownNames {
  private static final Logger LOG = System.getLogger(KnownNames.class.getName());
  private static final String ROOT = "HLAobjectRoot.";
  private static final Duration MOM_WAIT = Duration.ofSeconds(1);

  /** The attributes that each class declares, by the class's path with a dot at its end. */
  private final Map<String, Set<String>> classes = new TreeMap<>();

  private KnownNames() {}

  static KnownNames of(RTIambassador rti, Dispatcher dispatcher, List<URL> modules) {
    KnownNames names = new KnownNames();
    XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      String fdd = currentFdd(rti, dispatcher);
      if (!fdd.isBlank()) {
        names.read(xml.createXMLStreamReader(new StringReader(fdd)));
        return names;
      }
    } catch (RTIexception | XMLStreamException e) {
      LOG.log(Level.DEBUG, "The MOM gives no object model", e);
    }
    for (URL module : modules) {
      try (InputStream in = module.openStream()) {
        names.read(xml.createXMLStreamReader(in));
      } catch (IOException | XMLStreamException e) {
        LOG.log(Level.DEBUG, "No names in " + module, e);
      }
    }
    return names;
  }

  private static String currentFdd(RTIambassador rti, Dispatcher dispatcher) throws RTIexception {
    ObjectClassHandle federation = rti.getObjectClassHandle(ROOT + "HLAmanager.HLAfederation");
    AttributeHandle fdd = rti.getAttributeHandle(federation, "HLAcurrentFDD");
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    attributes.add(fdd);
    StringBuilder text = new StringBuilder();
    FederateAmbassador listener =
        new NullFederateAmbassador() {
          @Override
          public void reflectAttributeValues(
              ObjectInstanceHandle instance,
              AttributeHandleValueMap values,
              byte[] tag,
              OrderType order,
              TransportationTypeHandle transport,
              SupplementalReflectInfo info) {
            // An HLAunicodeString: a count, then UTF-16.
            byte[] value = values.get(fdd);
            if (value != null && value.length > Integer.BYTES && text.isEmpty()) {
              text.append(
                  new String(
                      value, Integer.BYTES, value.length - Integer.BYTES, StandardCharsets.UTF_16));
            }
          }
        };
    dispatcher.divert(
        listener,
        () -> {
          rti.subscribeObjectClassAttributes(federation, attributes);
          rti.requestAttributeValueUpdate(federation, attributes, new byte[0]);
        },
        () -> !text.isEmpty(),
        MOM_WAIT);
    return text.toString();
  }

  /** A name is an element in 1516-2010, and an XML attribute in 1516-2000. */
  private void read(XMLStreamReader xml) throws XMLStreamException {
    Deque<String> elements = new ArrayDeque<>(List.of(""));
    Deque<String> paths = new ArrayDeque<>(List.of(""));
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("name")) {
        named(elements.element(), xml.getElementText(), paths);
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        elements.push(xml.getLocalName());
        paths.push(paths.element());
        named(xml.getLocalName(), xml.getAttributeValue(null, "name"), paths);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        elements.pop();
        paths.pop();
      }
    }
  }

  private void named(String element, @Nullable String name, Deque<String> paths) {
    if (name != null && element.equals("objectClass")) {
      paths.push(paths.pop() + name.strip() + ".");
      classes.computeIfAbsent(paths.element(), path -> new TreeSet<>());
    } else if (name != null && element.equals("attribute")) {
      classes.computeIfAbsent(paths.element(), path -> new TreeSet<>()).add(name.strip());
    }
  }

  /** Says that a setting names nothing, and what it may have meant. */
  String explain(String setting) {
    String wanted = withoutRoot(setting);
    return "tactus.plus.shared names '"
        + setting
        + "', which is no class and attribute of the federation's object model"
        + all()
            .min(Comparator.comparingInt(name -> distance(wanted, name)))
            .map(name -> "; the nearest is '" + name + "'")
            .orElse("");
  }

  private Stream<String> all() {
    return classes.keySet().stream()
        .flatMap(
            path ->
                IntStream.rangeClosed(1, path.length())
                    .filter(end -> path.charAt(end - 1) == '.')
                    .mapToObj(end -> classes.getOrDefault(path.substring(0, end), Set.of()))
                    .flatMap(Set::stream)
                    .map(attribute -> withoutRoot(path + attribute)));
  }

  private static String withoutRoot(String name) {
    return name.startsWith(ROOT) ? name.substring(ROOT.length()) : name;
  }

  /** Leaving out the superclasses counts as one mistake. */
  private static int distance(String wanted, String known) {
    String leaf = known.substring(known.lastIndexOf('.', known.lastIndexOf('.') - 1) + 1);
    return Math.min(Spelling.distance(wanted, known), Spelling.distance(wanted, leaf) + 1);
  }
}
