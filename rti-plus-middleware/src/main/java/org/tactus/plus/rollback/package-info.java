/**
 * The reflective rollback manager: Time Warp for a federate that supplies only state capture.
 *
 * <p>{@code MetaObject} stands between federate and RTI and sorts their calls. {@code TimeWarp}
 * grants time ahead of the RTI and repairs what proves wrong, while {@code GvtRounds} moves the
 * RTI's own time along behind it. The package touches the standard API and Kryo, and nothing else.
 */
package org.tactus.plus.rollback;
