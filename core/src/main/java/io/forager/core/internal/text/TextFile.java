package io.forager.core.internal.text;

import io.forager.core.InputException;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A decoded text with line feeds for line ends. Every text format is read through it. */
public final class TextFile {
  private final String name;
  private final String text;

  private TextFile(String name, String text) {
    this.name = name;
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    this.text = unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Reads a file that holds more than white space, and unpacks it if it is gzipped. */
  public static TextFile read(Path file, Receipt receipt) {
    String name = file.toString();
    TextFile read = new TextFile(name, Decoder.decode(name, InputFile.bytes(file), receipt));
    if (read.text.isBlank()) {
      throw new InputException(file + " is empty; give a file with data");
    }
    receipt.opened(file);
    return read;
  }

  /** Reads a file of which no account is kept. */
  public static TextFile read(Path file, ReadOptions options) {
    return read(file, Receipt.of(options));
  }

  /** A text already in memory, and what messages call it. */
  public static TextFile of(String name, String text) {
    return new TextFile(name, text);
  }

  /** A UTF-8 resource beside a class, such as a built-in example. */
  public static TextFile resource(Class<?> owner, String name) {
    try (InputStream stream = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new TextFile(name, new String(stream.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What messages call this text. */
  public String name() {
    return name;
  }

  /** The whole text. */
  public String text() {
    return text;
  }

  /** The lines; line n is at index n - 1. */
  public List<String> lines() {
    return text.lines().toList();
  }

  /** The words between white space. */
  public Tokens tokens() {
    return new Tokens(this);
  }

  /** An error at a line counted from 1. The message gives value and cure. */
  public InputException error(int line, String message) {
    return new InputException(name + ", line " + line + ": " + message);
  }

  /** An error about the file as a whole. */
  public InputException error(String message) {
    return new InputException(name + ": " + message);
  }
}
