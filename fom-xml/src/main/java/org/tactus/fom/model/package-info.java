/**
 * A federation's object model, immutable and numbered, and the modules that it is made of. Ids are
 * dense from 1 for each kind of item and do not change when modules are added. Lookups return null
 * for what is unknown. Uses only {@code org.tactus.fom.omt}.
 */
package org.tactus.fom.model;
