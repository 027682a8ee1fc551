package org.cblang.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A request that the command cannot carry out, said in one line. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }

  UsageException(String failure, IOException cause) {
    super(failure + ": " + reason(cause), cause);
  }

  // The message of most file exceptions is only the path.
  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    } else if (cause instanceof FileSystemException other && other.getReason() != null) {
      return other.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
