/**
 * The two standard time types, HLAfloat64Time and HLAinteger64Time (12.4). Touches only the
 * standard API.
 *
 * <p>The factories make any value that they are given, as the standard lets them throw nothing; the
 * service that receives a negative or non-finite value refuses it.
 */
package org.tactus.rti.logicaltime;
