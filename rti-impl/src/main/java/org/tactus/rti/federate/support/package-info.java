/**
 * The support services of clause 10: names, handles, switches and factories. They touch the
 * session, declaration and object packages.
 */
package org.tactus.rti.federate.support;
