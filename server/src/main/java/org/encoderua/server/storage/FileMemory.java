package org.encoderua.server.storage;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.encoderua.drivers.core.Memory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps each encoder's facts in a properties file of its own. */
public final class FileMemory implements Memory {
  private static final Logger LOG = LoggerFactory.getLogger(FileMemory.class);
  private static final String FORMAT_KEY = "format";
  private static final String FORMAT = "1";
  private static final int MOST_BYTES = 16 << 20;

  private final Path directory;
  private final Map<String, Properties> encoders = new ConcurrentHashMap<>();

  /** The cause, by the encoder whose file is behind. */
  private final Map<String, String> behind = new TreeMap<>();

  private FileMemory(Path directory) {
    this.directory = directory;
  }

  /** Reads the files of these encoders. One that is not ours to read is left as it is. */
  public static FileMemory open(Path dataDir, Collection<String> names) throws StorageException {
    FileMemory memory = new FileMemory(dataDir.resolve("encoders"));
    try {
      AtomicFile.createDirectories(memory.directory);
    } catch (IOException e) {
      throw new StorageException("write", memory.directory, e);
    }
    for (String name : names) {
      if (Files.exists(memory.file(name))) {
        memory.encoders.put(name, read(memory.file(name)));
      }
    }
    return memory;
  }

  private static Properties read(Path file) throws StorageException {
    Properties facts = new Properties();
    try {
      facts.load(new ByteArrayInputStream(UserText.readBytes(file, MOST_BYTES)));
    } catch (IOException e) {
      throw new StorageException("read", file, e);
    } catch (IllegalArgumentException malformedEscape) {
      facts.clear();
    }
    if (!FORMAT.equals(facts.getProperty(FORMAT_KEY))) {
      throw new StorageException(
          file + " is damaged, or from a newer encoder-ua; upgrade, or move the file away");
    }
    return facts;
  }

  private Path file(String encoder) {
    return directory.resolve(encoder + ".properties");
  }

  /** Does not wait for a write. */
  @Override
  public Optional<String> recall(String encoder, String key) {
    return Optional.ofNullable(encoders.get(encoder)).map(facts -> facts.getProperty(key));
  }

  @Override
  public synchronized boolean remember(String encoder, String key, String value) {
    if (!recall(encoder, key).equals(Optional.of(value))) {
      Properties facts = encoders.computeIfAbsent(encoder, unused -> new Properties());
      facts.setProperty(FORMAT_KEY, FORMAT);
      facts.setProperty(key, value);
      write(encoder);
    }
    return !behind.containsKey(encoder);
  }

  @Override
  public synchronized Optional<String> catchUp() {
    List.copyOf(behind.keySet()).forEach(this::write);
    return behind.values().stream().findFirst();
  }

  private void write(String encoder) {
    try {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      requireNonNull(encoders.get(encoder)).store(text, "What encoder-ua remembers of " + encoder);
      AtomicFile.write(file(encoder), text.toByteArray());
      behind.remove(encoder);
    } catch (IOException | StorageException e) {
      if (behind.isEmpty()) {
        LOG.warn("{}", e.getMessage());
      }
      behind.putIfAbsent(encoder, String.valueOf(e.getMessage()));
    }
  }
}
