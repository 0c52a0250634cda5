package org.tactus.rti.executive;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.tactus.rti.clock.TimeFactories;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.link.Peer;
import org.tactus.rti.wire.FederationMessages.TimeChoice;
import org.tactus.rti.wire.Limits;

/**
 * Loads time types from the executive's class path. For a federate of the executive's own user and
 * host, which could run any code there anyway, it also looks in that federate's class path.
 */
public final class ClassPathTimeTypes implements TimeTypes {
  @Override
  public TimeType load(TimeChoice choice, Peer peer) throws CouldNotCreateLogicalTimeFactory {
    LogicalTimeFactory<?, ?> factory = TimeFactories.find(choice.name());
    if (factory == null && peer.sameUser()) {
      factory = TimeFactories.find(choice.name(), loaderOf(choice.classPath()));
    }
    if (factory == null) {
      throw new CouldNotCreateLogicalTimeFactory(
          "The executive cannot load the time type "
              + Limits.quote(choice.name())
              + "; put its jar on the executive's class path");
    }
    return new TimeType(factory);
  }

  /** The loader, and the jars that it opens, go when the federation is collected. */
  private static ClassLoader loaderOf(List<String> classPath)
      throws CouldNotCreateLogicalTimeFactory {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath) {
      try {
        if (entry.startsWith("file:/") && !entry.startsWith("file://")) {
          urls.add(new URL(entry));
        }
      } catch (MalformedURLException e) {
        throw new CouldNotCreateLogicalTimeFactory(Limits.quote(entry) + " is not a file", e);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassPathTimeTypes.class.getClassLoader());
  }
}
