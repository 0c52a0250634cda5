/**
 * Opens links, and gives the executive a home: its own process, a thread or a lock. It knows the
 * executive only as a {@link org.tactus.rti.link.Hub}, and nothing of HLA.
 */
package org.tactus.rti.host;
