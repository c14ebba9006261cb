package dev.fpe.agent.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/** A library's POM in a local Maven repository. */
final class Pom {
    private final Path repository;
    private final Document document;
    private final XPath paths = XPathFactory.newInstance().newXPath();

    Pom(Path repository, String group, String artifact, String version) throws IOException {
        this.repository = repository;
        Path file = repository.resolve(
                Path.of(group.replace('.', '/'), artifact, version, artifact + "-" + version + ".pom"));
        try {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            document = parsers.newDocumentBuilder().parse(file.toFile());
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("cannot read " + file, e);
        }
    }

    /** The name and address of each, its own or else its parent's. */
    List<String> licences() throws IOException {
        List<String> licences = new ArrayList<>();
        for (int i = 1; !text("/project/licenses/license[" + i + "]").isEmpty(); i++) {
            String licence = "/project/licenses/license[" + i + "]/";
            licences.add((text(licence + "name") + " " + text(licence + "url")).strip());
        }
        return !licences.isEmpty() || text("/project/parent").isEmpty()
                ? licences
                : new Pom(
                                repository,
                                text("/project/parent/groupId"),
                                text("/project/parent/artifactId"),
                                text("/project/parent/version"))
                        .licences();
    }

    private String text(String path) throws IOException {
        try {
            return paths.evaluate(path, document).strip();
        } catch (XPathExpressionException e) {
            throw new IOException(e);
        }
    }
}
