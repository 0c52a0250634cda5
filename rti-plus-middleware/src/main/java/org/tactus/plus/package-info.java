/**
 * RTI+: the two ways in, {@link org.tactus.plus.RtiPlus} and {@link
 * org.tactus.plus.RtiPlusFactory}, and their settings. It assembles the packages below it, all of
 * which use only the standard API.
 */
package org.tactus.plus;
