package io.forager.roads.internal.osm;

import io.forager.core.InputException;
import io.forager.core.internal.text.InputFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.openstreetmap.osmosis.osmbinary.Fileformat;

/**
 * Looks at an OpenStreetMap file before the importer does, which would take a cut one for whole.
 */
final class MapFile {
  /** The format's limit on the header of a block. */
  private static final int LONGEST_BLOCK_HEADER = 64 * 1024;

  /** GraphHopper's PBF classes are older than protobuf likes, and it would say so on every run. */
  private static final String NO_PROTOBUF_WARNING = "com.google.protobuf.use_unsafe_pre22_gencode";

  private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

  private MapFile() {}

  /** A word that changes with the file's content. */
  static String fingerprint(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + " is no file; give a map that ends in .osm.pbf or .osm");
    }
    try (CheckedInputStream stream =
        new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      long size = stream.transferTo(OutputStream.nullOutputStream());
      return size + "-" + Long.toHexString(stream.getChecksum().getValue());
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  /** Refuses a file that is neither whole PBF nor plain OpenStreetMap XML. */
  static void requireMap(Path file) {
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
      stream.mark(1);
      boolean isPbf = stream.read() == 0;
      stream.reset();
      if (isPbf) {
        System.getProperties().putIfAbsent(NO_PROTOBUF_WARNING, "true");
        requireWholeBlocks(file, new DataInputStream(stream));
      } else {
        requirePlainXml(file, stream);
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  private static void requireWholeBlocks(Path file, DataInputStream stream) throws IOException {
    long size = Files.size(file);
    for (long at = 0; at < size; ) {
      try {
        int length = stream.readInt();
        if (length <= 0 || length > LONGEST_BLOCK_HEADER) {
          throw new EOFException();
        }
        int data = Fileformat.BlobHeader.parseFrom(stream.readNBytes(length)).getDatasize();
        if (data <= 0 || at + Integer.BYTES + length + data > size) {
          throw new EOFException();
        }
        stream.skipNBytes(data);
        at += Integer.BYTES + length + (long) data;
      } catch (IOException e) {
        throw at == 0
            ? foreign(file)
            : new InputException(
                file + " is cut or damaged after byte " + at + "; download it again", e);
      }
    }
  }

  /** A document type could make the importer's parser fetch other files. */
  private static void requirePlainXml(Path file, InputStream stream) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      // Latin-1 takes any byte, and the parser prints a complaint about a byte that it cannot take.
      Reader text = new InputStreamReader(withoutMark(stream), StandardCharsets.ISO_8859_1);
      XMLStreamReader reader = factory.createXMLStreamReader(text);
      while (reader.next() != XMLStreamConstants.START_ELEMENT) {
        if (reader.getEventType() == XMLStreamConstants.DTD) {
          throw new InputException(
              file + " has a DOCTYPE, which no OpenStreetMap file has; delete it, or give a map");
        }
      }
      if (!reader.getLocalName().equals("osm")) {
        throw foreign(file);
      }
    } catch (XMLStreamException | IOException e) {
      throw foreign(file);
    }
    if (!file.toString().endsWith(".osm") && !file.toString().endsWith(".xml")) {
      throw new InputException(file + " holds OpenStreetMap's XML; end its name in .osm");
    }
  }

  private static InputStream withoutMark(InputStream stream) throws IOException {
    stream.mark(BYTE_ORDER_MARK.length);
    if (!Arrays.equals(stream.readNBytes(BYTE_ORDER_MARK.length), BYTE_ORDER_MARK)) {
      stream.reset();
    }
    return stream;
  }

  private static InputException foreign(Path file) {
    return new InputException(
        file
            + " is no OpenStreetMap file; give an extract as .osm.pbf or .osm, and unpack it if it"
            + " is packed");
  }
}
