package org.tactus.fom.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.omt.Limits;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Brings every XML dialect to the one that {@link Bound} binds: no namespace, and each XML
 * attribute of 1516-2000 turned into the element of 1516-2010. It also gives each element a {@code
 * line}, and enforces the limits on depth and size.
 */
final class DialectFilter extends XMLFilterImpl {
  /** Where the elements that define things belong. Anywhere else, JAXB would drop them unseen. */
  private static final Map<String, List<String>> PARENTS =
      Map.of(
          "objects", List.of("objectModel"),
          "interactions", List.of("objectModel"),
          "objectClass", List.of("objects", "objectClass"),
          "interactionClass", List.of("interactions", "interactionClass"),
          "attribute", List.of("objectClass"),
          "parameter", List.of("interactionClass"));

  /** Elements that hold prose, whose text and markup an RTI has no use for. */
  private static final Set<String> PROSE =
      Set.of("semantics", "modelIdentification", "notes", "serviceUtilization");

  private final ModuleDraft draft;
  private final Deque<String> open = new ArrayDeque<>();
  private final AttributesImpl line = new AttributesImpl();
  private @Nullable Locator locator;
  private String prefix = "";
  private boolean namespaced;
  private int proseDepth;
  private int items;

  DialectFilter(ModuleDraft draft) {
    this.draft = draft;
    line.addAttribute("", "line", "line", "CDATA", "0");
  }

  /** Returns whether the document has a namespace, which only those of 1516-2010 do. */
  boolean namespaced() {
    return namespaced;
  }

  @Override
  public void setDocumentLocator(Locator newLocator) {
    locator = newLocator;
    super.setDocumentLocator(newLocator);
  }

  @Override
  public void startElement(String uri, String localName, String qName, Attributes attributes)
      throws SAXException {
    items += 1 + attributes.getLength();
    if (items > Limits.ITEMS) {
      throw fault(
          "the file has more elements and attributes than the limit of "
              + Limits.ITEMS
              + "; split it into modules");
    }
    if (open.size() + proseDepth == Limits.DEPTH) {
      throw fault("elements are nested deeper than the limit of " + Limits.DEPTH);
    }
    if (proseDepth > 0) {
      proseDepth++;
      return;
    }
    if (open.isEmpty()) {
      startRoot(qName, attributes);
    }
    String name = qName.startsWith(prefix) ? qName.substring(prefix.length()) : qName;
    checkPlace(name);
    line.setValue(0, Integer.toString(lineNumber()));
    start(name);
    if (PROSE.contains(name) || name.indexOf(':') >= 0) {
      super.endElement("", name, name);
      proseDepth = 1;
      return;
    }
    open.push(name);
    for (int i = 0; i < attributes.getLength(); i++) {
      String key = attributes.getQName(i);
      start(key);
      if (!PROSE.contains(key)) {
        char[] value = attributes.getValue(i).toCharArray();
        super.characters(value, 0, value.length);
      }
      super.endElement("", key, key);
    }
  }

  private void start(String name) throws SAXException {
    super.startElement("", name, name, line);
  }

  private void startRoot(String qName, Attributes attributes) throws SAXException {
    prefix = qName.substring(0, qName.indexOf(':') + 1);
    if (!qName.equals(prefix + "objectModel")) {
      throw fault(
          "the root element is "
              + ModuleDraft.quote(qName)
              + ", but that of a FOM module is objectModel");
    }
    String namespace =
        attributes.getValue(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix.replace(":", ""));
    namespaced = namespace != null && !namespace.isEmpty();
    if (namespaced && !"http://standards.ieee.org/IEEE1516-2010".equals(namespace)) {
      draft.tolerate(
          lineNumber(),
          "namespace "
              + ModuleDraft.quote(String.valueOf(namespace))
              + " is read as that of 1516-2010");
    }
  }

  private void checkPlace(String name) throws SAXException {
    List<String> parents = PARENTS.get(name);
    if (parents != null && !parents.contains(open.element())) {
      throw fault(
          "<"
              + name
              + "> stands in "
              + ModuleDraft.quote(open.element())
              + ", but belongs in "
              + String.join(" or ", parents));
    }
    if (parents == null) {
      for (String known : PARENTS.keySet()) {
        if (known.equalsIgnoreCase(name)) {
          throw fault("XML is case-sensitive: write <" + known + ">, not <" + name + ">");
        }
      }
    }
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (proseDepth == 0) {
      super.characters(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String localName, String qName) throws SAXException {
    if (proseDepth > 0) {
      proseDepth--;
    } else {
      String name = open.pop();
      super.endElement("", name, name);
    }
  }

  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    throw e;
  }

  private int lineNumber() {
    return locator == null ? 0 : locator.getLineNumber();
  }

  private SAXParseException fault(String cause) {
    return new SAXParseException(cause, null, null, lineNumber(), 0);
  }
}
