/** RTI+'s smaller services, each in a few lines. Their federates and executive share one JVM. */
package org.tactus.examples.services;
