package org.cblang.cli.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cblang.phase.Output;

/** Writes a compiled program, with the run-time classes that it reaches, as a jar or a folder. */
public final class Packaging {
  // A fixed time makes equal programs give equal jars.
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private static final String EXTENSION = ".class";

  private final SortedMap<String, byte[]> files = new TreeMap<>();

  private final Relocation relocation;

  public Packaging(Output output) throws IOException {
    relocation = new Relocation(output.names());
    for (String path : output.names()) {
      add(path.substring(0, path.length() - EXTENSION.length()), output.bytes(path));
    }
    SupportClasses.reachedFrom(output.names().stream().map(output::bytes).toList())
        .forEach(this::add);
  }

  private void add(String name, byte[] classFile) {
    files.put(relocation.map(name) + EXTENSION, relocation.move(classFile));
  }

  public Set<String> paths() {
    return files.keySet();
  }

  public void writeFolder(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      replace(folder.resolve(file.getKey()), file.getValue());
    }
  }

  public void writeJar(Path jar) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      add(zip, JarFile.MANIFEST_NAME, manifest().getBytes(UTF_8));
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        add(zip, file.getKey(), file.getValue());
      }
    }
    replace(jar, bytes.toByteArray());
  }

  private String manifest() {
    boolean runnable = files.containsKey(Relocation.LAUNCHER + EXTENSION);
    return "Manifest-Version: 1.0\r\n"
        + (runnable ? "Main-Class: " + Relocation.LAUNCHER.replace('/', '.') + "\r\n" : "")
        + "\r\n";
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(ENTRY_TIME);
    zip.putNextEntry(entry);
    zip.write(content);
  }

  // Moving a finished file into place keeps the old one whole if writing fails.
  private static void replace(Path target, byte[] content) throws IOException {
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path partial = folder.resolve(".cb-" + UUID.randomUUID());
    try {
      Files.write(partial, content, CREATE_NEW);
      Files.move(partial, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
