package dev.telar.solver.config;

import dev.telar.model.BadInputException;
import dev.telar.table.Faults;
import dev.telar.table.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An XML element that knows its line. Namespaces are dropped, and a DOCTYPE is refused. */
public record XmlElement(
        String name, Place place, Map<String, String> attributes, String text, List<XmlElement> children) {

    /** Parses text that is decoded already, so any encoding that it declares is ignored. */
    public static XmlElement parse(String source, String xml) {
        return parse(source, xml.replaceFirst("\\A<\\?xml[^>]*>", "").getBytes(StandardCharsets.UTF_8));
    }

    public static XmlElement parse(String source, byte[] xml) {
        TreeBuilder builder = new TreeBuilder(source);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.parse(new ByteArrayInputStream(xml), builder);
            return builder.top.get(0);
        } catch (SAXParseException e) {
            String reason = String.valueOf(e.getMessage()).contains("DOCTYPE")
                    ? "A config may not have a DOCTYPE. Remove it."
                    : e.getMessage();
            throw new BadInputException(
                    new Place(source, Math.max(0, e.getLineNumber())) + ": this is not valid XML. " + reason);
        } catch (SAXException | IOException e) {
            throw new BadInputException(source + ": this is not valid XML (" + e.getMessage() + "). Save it as UTF-8.");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    public Stream<XmlElement> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName));
    }

    /** This element and all below it, in the file's order. */
    public Stream<XmlElement> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(XmlElement::tree));
    }

    /** A copy without the elements of these names, at any depth. */
    public XmlElement without(Set<String> names) {
        List<XmlElement> kept = children.stream()
                .filter(child -> !names.contains(child.name))
                .map(child -> child.without(names))
                .toList();
        return new XmlElement(name, place, attributes, text, kept);
    }

    /** Records a fault at this element's line. The text continues a sentence that begins with its tag. */
    public void fault(Faults faults, String text) {
        faults.add(place, tag() + " " + text);
    }

    public String tag() {
        return "<" + name + ">";
    }

    /** The element as XML without a namespace, which Timefold reads with its children in any order. */
    public String toXml() {
        StringBuilder xml = new StringBuilder("<").append(name);
        attributes.forEach((key, value) -> xml.append(" " + key + "=\"" + StringEscapeUtils.escapeXml10(value) + '"'));
        xml.append('>').append(StringEscapeUtils.escapeXml10(text));
        children.forEach(child -> xml.append(child.toXml()));
        return xml.append("</").append(name).append('>').toString();
    }

    private static final class TreeBuilder extends DefaultHandler {

        private static final int MAX_DEPTH = 100;

        /** An element whose end tag is still to come. */
        private record Open(
                Place place, Map<String, String> attributes, StringBuilder text, List<XmlElement> children) {}

        private final String source;
        private final Deque<Open> open = new ArrayDeque<>();
        private final List<XmlElement> top = new ArrayList<>();
        private @Nullable Locator locator;

        TreeBuilder(String source) {
            this.source = source;
        }

        @Override
        public void setDocumentLocator(Locator documentLocator) {
            locator = documentLocator;
        }

        @Override
        public void startElement(String uri, String localName, String qName, Attributes given) throws SAXException {
            if (open.size() == MAX_DEPTH) {
                throw new SAXParseException("Elements are nested more than " + MAX_DEPTH + " deep.", locator);
            }
            Map<String, String> attributes = new LinkedHashMap<>();
            for (int i = 0; i < given.getLength(); i++) {
                if (given.getURI(i).isEmpty()) {
                    attributes.put(given.getLocalName(i), given.getValue(i).strip());
                }
            }
            Place place = new Place(source, locator == null ? 0 : locator.getLineNumber());
            open.push(new Open(place, attributes, new StringBuilder(), new ArrayList<>()));
        }

        @Override
        public void characters(char[] text, int start, int length) {
            open.element().text().append(text, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String qName) {
            Open done = open.pop();
            List<XmlElement> siblings = open.isEmpty() ? top : open.element().children();
            String text = done.text().toString().strip();
            siblings.add(new XmlElement(localName, done.place(), done.attributes(), text, done.children()));
        }
    }
}
