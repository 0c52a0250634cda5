package org.tactus.plus.rollback;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * The order types in the FOM modules that the federate has named. The API has no query for them,
 * and a message's order must be known before it is sent.
 */
final class DeclaredOrders {
  private static final System.Logger LOG = System.getLogger(DeclaredOrders.class.getName());
  private static final Set<String> ITEMS = Set.of("objectClass", "attribute", "interactionClass");

  private final Queue<URL> unread = new ArrayDeque<>();
  private final Map<String, Boolean> timestamped = new HashMap<>();

  /** Notes the modules of a call that creates or joins a federation. */
  void add(Call call) {
    URL[] modules = call.find(URL[].class);
    Stream.ofNullable(modules == null ? call.find(URL.class) : null).forEach(unread::add);
    Stream.ofNullable(modules).flatMap(Stream::of).filter(Objects::nonNull).forEach(unread::add);
  }

  void clear() {
    unread.clear();
    timestamped.clear();
  }

  /** Whether an interaction class has timestamp order, or null if no module says. */
  @Nullable Boolean ofInteraction(String name) {
    return lookUp("interactionClass" + withoutRoot(name));
  }

  /** The same for an attribute, which the class may have inherited. */
  @Nullable Boolean ofAttribute(String objectClass, String attribute) {
    for (String path = withoutRoot(objectClass);
        ;
        path = path.substring(0, path.lastIndexOf('.'))) {
      Boolean order = lookUp("attribute" + path + "." + attribute);
      if (order != null || path.isEmpty()) {
        return order;
      }
    }
  }

  private @Nullable Boolean lookUp(String key) {
    while (!unread.isEmpty()) {
      URL module = unread.remove();
      try (InputStream in = module.openStream()) {
        read(in.readAllBytes());
      } catch (IOException | XMLStreamException e) {
        LOG.log(System.Logger.Level.DEBUG, "Order types will be learnt from sends: " + module, e);
      }
    }
    return timestamped.get(key);
  }

  private void read(byte[] module) throws XMLStreamException {
    if (!FedOrders.read(new String(module, StandardCharsets.UTF_8), this::declare)) {
      XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
      read(factory.createXMLStreamReader(new ByteArrayInputStream(module)));
    }
  }

  /** 1516-2010 gives name and order as child elements, and 1516-2000 as XML attributes. */
  private void read(XMLStreamReader xml) throws XMLStreamException {
    List<String> open = new ArrayList<>(List.of(""));
    List<String> names = new ArrayList<>();
    while (xml.hasNext()) {
      int token = xml.next();
      String parent = open.get(open.size() - 1);
      if (token == XMLStreamConstants.END_ELEMENT) {
        open.remove(open.size() - 1);
        if (ITEMS.contains(parent)) {
          names.remove(names.size() - 1);
        }
      } else if (token == XMLStreamConstants.START_ELEMENT) {
        String element = xml.getLocalName();
        if (ITEMS.contains(parent) && element.equals("name")) {
          names.set(names.size() - 1, xml.getElementText().strip());
        } else if (ITEMS.contains(parent) && element.equals("order")) {
          declare(parent, names, xml.getElementText());
        } else {
          open.add(element);
          if (ITEMS.contains(element)) {
            names.add(Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "?"));
            declare(element, names, xml.getAttributeValue(null, "order"));
          }
        }
      }
    }
  }

  private void declare(String item, List<String> names, @Nullable String order) {
    if (order != null) {
      timestamped.merge(
          item + withoutRoot(String.join(".", names)),
          order.strip().equalsIgnoreCase("TimeStamp"),
          Boolean::logicalAnd);
    }
  }

  /** The names below the root, each after a dot. */
  private static String withoutRoot(String name) {
    return ("." + name).replaceFirst("^\\.(HLA)?(?i:object|interaction)Root(?=\\.|$)", "");
  }
}
