package org.tactus.fom.read;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.UnmarshallerHandler;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;
import org.tactus.fom.model.FomException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/**
 * Runs the JDK's XML parser into JAXB. Both are named outright, since a lookup would find whatever
 * the federate has on its class path.
 */
final class XmlBinding {
  private static final JAXBContext CONTEXT = newContext();

  private XmlBinding() {}

  private static JAXBContext newContext() {
    try {
      return new JAXBContextFactory().createContext(new Class<?>[] {Bound.Model.class}, Map.of());
    } catch (JAXBException e) {
      throw new IllegalStateException("JAXB does not start", e);
    }
  }

  static Bound.Model bind(String text, DialectFilter filter, ModuleDraft draft)
      throws FomException {
    String body = XmlProlog.strip(text, draft);
    try {
      UnmarshallerHandler handler = CONTEXT.createUnmarshaller().getUnmarshallerHandler();
      filter.setParent(newParser());
      filter.setContentHandler(handler);
      filter.parse(new InputSource(new StringReader(body)));
      return (Bound.Model) handler.getResult();
    } catch (SAXException | IOException | JAXBException | ParserConfigurationException e) {
      String cause = String.valueOf(e.getMessage());
      if (cause.contains("was referenced, but not declared")) {
        cause += " Entities are never resolved; write the text itself.";
      }
      int line = e instanceof SAXParseException located ? located.getLineNumber() : 0;
      throw new FomException(FomException.Kind.UNREADABLE, draft.at(line) + ": " + cause, e);
    }
  }

  private static XMLReader newParser() throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    XMLReader parser = factory.newSAXParser().getXMLReader();
    parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    // From JDK 24 these default to 100 levels and 100,000 characters, which each &amp; counts
    // against. Without a DTD nothing expands, and the filter limits the depth.
    for (String limit :
        List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      parser.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    return parser;
  }
}
