package dev.telar.sheet.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the sheets of an .xlsx workbook, and the strings and styles that they share. */
final class XlsxGrids {

    /** A link to a part. Its kind is the last word of its type, which the strict form of the format shares. */
    private record Link(String id, String kind, String part) {}

    private record Tab(String name, String link, boolean hidden) {}

    private static final Set<String> WITHOUT_TABLES =
            Set.of("chartsheet", "dialogsheet", "xlMacrosheet", "xlIntlMacrosheet");

    private final Path file;
    private final ZipParts parts;
    private final List<Tab> tabs = new ArrayList<>();
    private boolean from1904;
    private boolean asksForCalculation;

    XlsxGrids(Path file, ZipParts parts) {
        this.file = file;
        this.parts = parts;
    }

    List<Grid> read(WorkbookLimits limits) throws IOException {
        String main = find(links(""), "officeDocument", "xl/workbook.xml");
        readTabs(main);
        List<Link> links = links(main);
        Map<String, Link> byId = new HashMap<>();
        links.forEach(link -> byId.put(link.id(), link));
        PlaceholderResults placeholders = new PlaceholderResults();
        if (!asksForCalculation) {
            placeholders.trust();
        }
        XlsxCells reader = new XlsxCells(
                XlsxStrings.shared(parts, find(links, "sharedStrings", "xl/sharedStrings.xml")),
                styles(find(links, "styles", "xl/styles.xml")),
                from1904,
                placeholders);
        List<SheetCells> sheets = new ArrayList<>();
        for (Tab tab : tabs) {
            // A link serves one sheet, so that no part is unpacked more often than the limits counted it.
            Link link = byId.remove(tab.link());
            if (link == null) {
                throw new IOException("the sheet " + tab.name() + " is missing");
            }
            if (!WITHOUT_TABLES.contains(link.kind())) {
                SheetCells sheet = new SheetCells(file, tab.name(), tab.hidden(), limits);
                try (Xml xml = parts.open(link.part())) {
                    reader.read(xml, sheet);
                }
                sheets.add(sheet);
            }
        }
        placeholders.discard();
        return sheets.stream().map(SheetCells::grid).toList();
    }

    private void readTabs(String main) throws IOException {
        if (main.endsWith(".bin")) {
            throw Refusals.unread(file, "a binary .xlsb workbook");
        }
        if (!parts.has(main)) {
            throw Refusals.noWorkbook(file);
        }
        try (Xml xml = parts.open(main)) {
            if (!xml.name().equals("workbook")) {
                throw Refusals.noWorkbook(file);
            }
            while (xml.nextChild(1)) {
                switch (xml.name()) {
                    case "workbookPr" -> from1904 = xml.flag("date1904");
                    case "calcPr" -> asksForCalculation = xml.flag("fullCalcOnLoad") || xml.flag("forceFullCalc");
                    case "sheets" -> addTabs(xml);
                    default -> xml.skip();
                }
            }
        }
    }

    /** A module of old macros is listed as a sheet with no link. */
    private void addTabs(Xml xml) throws IOException {
        while (xml.nextChild(2)) {
            String state = xml.attribute("state");
            boolean hidden = state.equals("hidden") || state.equals("veryHidden");
            if (!xml.attribute("id").isEmpty()) {
                tabs.add(new Tab(XlsxStrings.unescape(xml.attribute("name")), xml.attribute("id"), hidden));
            }
        }
    }

    /** Reads the number formats. Those of conditional styles may reuse an id, and are skipped. */
    private NumberedStyles styles(String part) throws IOException {
        NumberedStyles styles = new NumberedStyles();
        parts.forEachChild(part, xml -> {
            String list = xml.name();
            while (xml.nextChild(2)) {
                if (list.equals("numFmts")) {
                    styles.addFormat(xml.number("numFmtId", -1), xml.attribute("formatCode"));
                } else if (list.equals("cellXfs")) {
                    styles.addStyle(xml.number("numFmtId", 0));
                }
            }
        });
        return styles;
    }

    /** The relationships of a part, or of the whole package if the name is empty. */
    private List<Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        parts.forEachChild(list, xml -> {
            String type = xml.attribute("Type");
            String target = parts.resolve(folder, xml.attribute("Target"));
            links.add(new Link(xml.attribute("Id"), type.substring(type.lastIndexOf('/') + 1), target));
        });
        return links;
    }

    private static String find(List<Link> links, String kind, String usual) {
        return links.stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::part)
                .findFirst()
                .orElse(usual);
    }
}
