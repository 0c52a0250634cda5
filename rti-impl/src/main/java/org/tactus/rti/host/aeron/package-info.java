/**
 * Pipes over Aeron IPC and Aeron UDP. It is the only package that touches Aeron, whose driver and
 * client run in invoker mode, on the thread of whoever uses the pipe.
 *
 * <p>An IPC pipe is two publications in the executive's driver, and a Unix-domain socket that wakes
 * a sleeping end and tells of a dead one. A UDP pipe is a publication and a subscription in the
 * driver at each end, whose frames all pass through one socket, so that one open port is enough.
 */
package org.tactus.rti.host.aeron;
