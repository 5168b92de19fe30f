package obbo.internal.problems.coloring;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import obbo.internal.problems.family.FileContent;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.sheet.Row;
import obbo.internal.problems.text.Input;

/** Reads the nodes and edges of a GraphML file, and refuses any other XML by name. No entity or outside file is ever read. */
final class GraphMlReader {
    private static final int DEEPEST = 100;

    private final Input input;
    private final NamedGraph graph;
    private final Set<String> declared = new LinkedHashSet<>();
    private final List<String> ends = new ArrayList<>();
    private int graphs;
    private boolean weighted;

    private GraphMlReader(Input input) {
        this.input = input;
        graph = new NamedGraph(input);
    }

    static Parsed read(FileContent file) {
        Input input = file.input();
        GraphMlReader reader = new GraphMlReader(input);
        // The JDK's own parser, whatever else is on the class path.
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // With no DTD these limits would count only &amp; and its like, and they differ between JDKs.
        List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth")
                .forEach(limit -> factory.setProperty("jdk.xml." + limit, 0));
        try {
            reader.readElements(
                    factory.createXMLStreamReader(new StringReader(file.text().stripLeading())));
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
            throw input.error(line, "this XML is damaged or cut short: " + cause);
        } catch (MissingResourceException e) { // The JDK lacks the message for some faults in a DTD.
            throw input.error("this XML is damaged in its DOCTYPE; remove that");
        }
        return reader.finish();
    }

    private void readElements(XMLStreamReader xml) throws XMLStreamException {
        int depth = 0;
        int dataDepth = 0; // That of the data element around this place, whose content belongs to some other program.
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD && xml.getText().contains("<!ENTITY")) {
                throw input.error(
                        "this XML declares entities, which obbo does not expand; save it without its DOCTYPE");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth = input.within(depth + 1L, 0, DEEPEST, "levels of nested elements");
                if (depth == 1) {
                    checkRoot(xml.getLocalName());
                }
                if (dataDepth == 0) {
                    readElement(xml);
                    dataDepth = List.of("data", "default", "desc").contains(xml.getLocalName()) ? depth : 0;
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                dataDepth = depth == dataDepth ? 0 : dataDepth;
                depth--;
            }
        }
    }

    private void checkRoot(String root) {
        switch (root.toLowerCase(Locale.ROOT)) {
            case "graphml" -> {}
            case "html" -> throw input.error("this is a web page; download the raw file that it shows");
            case "gexf" -> throw input.error("this is a GEXF graph; save it as GraphML");
            case "kml", "gpx" ->
                throw input.error(
                        "this is a " + root.toUpperCase(Locale.ROOT) + " map; save its points as GeoJSON or CSV");
            default ->
                throw input.error("this is XML of the kind " + Input.quote(root)
                        + ", and obbo reads only GraphML; save points or distances as CSV");
        }
    }

    private void readElement(XMLStreamReader xml) {
        int line = xml.getLocation().getLineNumber();
        switch (xml.getLocalName()) {
            case "graph" -> {
                graphs++;
                if (graphs > 1) {
                    throw input.error(line, "a second or nested graph starts here; save one graph, with no groups");
                }
            }
            case "hyperedge" -> throw input.error(line, "a hyperedge cannot be coloured; replace it by plain edges");
            case "key" ->
                weighted |= "edge".equals(xml.getAttributeValue(null, "for"))
                        && String.valueOf(xml.getAttributeValue(null, "attr.name"))
                                .matches("(?i).*(weight|dist|cost|length).*");
            case "node" -> {
                String id = attribute(xml, "id");
                if (!declared.add(id)) {
                    throw input.error(line, "two nodes have the id " + Input.quote(id));
                }
                graph.vertex(id);
            }
            case "edge" -> ends.addAll(List.of(attribute(xml, "source"), attribute(xml, "target")));
            default -> {}
        }
    }

    private String attribute(XMLStreamReader xml, String name) {
        String value = xml.getAttributeValue(null, name);
        if (value == null || value.isBlank()) {
            throw input.error(xml.getLocation().getLineNumber(), "this " + xml.getLocalName() + " has no " + name);
        }
        return Row.tidy(value);
    }

    /** Edges are added last, since they may come before their nodes. */
    private Parsed finish() {
        for (String end : ends) {
            if (!declared.contains(end)) {
                throw input.error("an edge ends at " + Input.quote(end) + ", but no node has that id");
            }
        }
        for (int i = 0; i < ends.size(); i += 2) {
            graph.addEdge(ends.get(i), ends.get(i + 1));
        }
        Parsed parsed = graph.finish();
        if (weighted) {
            if (((Coloring) parsed.problem()).graph().isComplete()
                    && input.option("format").isEmpty()) {
                throw input.error(
                        "every pair has a weight, so this may be meant as a tour; for that, save a distance matrix as CSV, and to colour the graph, set "
                                + Input.setting("format", "graphml"));
            }
            input.warn("the edges' weights are ignored");
        }
        return parsed;
    }
}
