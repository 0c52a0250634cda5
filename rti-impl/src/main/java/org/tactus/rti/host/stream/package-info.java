/**
 * Carries whole messages over any pipe of bytes: framing, batching, back-pressure and waiting, at
 * both ends. It touches the link contract and Agrona, and no transport.
 *
 * <p>A message is its length, as four little-endian bytes, and then its bytes. A negative length
 * marks the farewell, whose bytes say in UTF-8 why the link ends.
 */
package org.tactus.rti.host.stream;
