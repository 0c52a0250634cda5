package org.tactus.rti.host.aeron;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;

/** The user that this process runs as. In a container it may have no name, so files show it. */
public final class Account {
  private Account() {}

  /** Whether this process's user owns a file. A symbolic link is not followed. */
  public static boolean owns(Path file) throws IOException {
    return Files.getOwner(file, LinkOption.NOFOLLOW_LINKS).equals(user());
  }

  private static UserPrincipal user() throws IOException {
    Path self = Path.of("/proc/self");
    if (Files.exists(self)) {
      return Files.getOwner(self);
    }
    Path probe = Files.createTempFile("tactus-", ".owner");
    try {
      return Files.getOwner(probe);
    } finally {
      Files.delete(probe);
    }
  }
}
