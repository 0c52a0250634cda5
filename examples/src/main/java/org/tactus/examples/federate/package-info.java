/** The life cycle that the example federates share. It uses the standard API alone. */
package org.tactus.examples.federate;
