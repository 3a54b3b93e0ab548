package dev.telar.sheet.grid;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cursor that goes once through an XML part. Names are taken without their namespaces, which differ between writers
 * and between versions of a format. No DTD or external entity is read.
 */
final class Xml implements Closeable {

    private static final int MAX_DECLARATION = 200;
    private static final Pattern ENCODING = Pattern.compile("\\A<\\?xml[^>]*encoding=[\"']([\\w-]+)");
    private static final String JDK_LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

    private final String part;
    private final InputStream source;
    private final XMLStreamReader reader;
    private int depth;

    /** Opens the part, and moves to its root element. */
    Xml(String part, InputStream source) throws IOException {
        this.part = part;
        this.source = source;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // With no DTD no entity can grow, and these limits would only count escapes such as &amp;.
        factory.setProperty(JDK_LIMIT + "maxGeneralEntitySizeLimit", "0");
        factory.setProperty(JDK_LIMIT + "totalEntitySizeLimit", "0");
        try {
            reader = factory.createXMLStreamReader(decode(new BufferedInputStream(source)));
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
        while (depth == 0) {
            advance();
        }
    }

    /** The parser would print to standard error if it met a bad byte itself. */
    private static Reader decode(InputStream bytes) throws IOException {
        bytes.mark(MAX_DECLARATION);
        String head = new String(bytes.readNBytes(MAX_DECLARATION), StandardCharsets.ISO_8859_1);
        bytes.reset();
        Matcher declared = ENCODING.matcher(head);
        Charset charset = StandardCharsets.UTF_8;
        if (head.startsWith("\u00EF\u00BB\u00BF")) {
            bytes.skipNBytes(3);
        } else if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            charset = StandardCharsets.UTF_16;
        } else if (declared.find() && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
            charset = Charset.forName(declared.group(1));
        }
        return new InputStreamReader(bytes, charset.newDecoder());
    }

    /** The depth of the element that has just opened. The root has depth 1. */
    int depth() {
        return depth;
    }

    String name() {
        return reader.getLocalName();
    }

    /** Moves to the next child of the open element at this depth, or else to that element's end. */
    boolean nextChild(int parent) throws IOException {
        while (nextWithin(parent)) {
            if (depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    /** The same for a descendant of any depth. */
    boolean nextWithin(int ancestor) throws IOException {
        while (depth >= ancestor) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** The same, and the text on the way there is added to the builder. */
    boolean nextWithin(int ancestor, StringBuilder text) throws IOException {
        while (depth >= ancestor) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
        return false;
    }

    /** Moves to the end of the element that has just opened. */
    void skip() throws IOException {
        int element = depth;
        while (depth >= element) {
            advance();
        }
    }

    /** The same, and gives the element's own text. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        int element = depth;
        while (nextWithin(element, text)) {
            skip();
        }
        return text.toString();
    }

    /** Empty if the element has none of that name. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    /** The same, where two namespaces have the name. */
    String attribute(String namespace, String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(namespace, name), "");
    }

    int number(String name, int otherwise) {
        String value = attribute(name).strip();
        return value.isEmpty() ? otherwise : Integer.parseInt(value);
    }

    boolean flag(String name) {
        return isTrue(attribute(name));
    }

    static boolean isTrue(String text) {
        return text.strip().equals("1") || text.strip().equalsIgnoreCase("true");
    }

    private int advance() throws IOException {
        try {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
            return event;
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    private IOException damaged(XMLStreamException cause) {
        return new IOException("the part " + part + " is damaged", cause);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
