/**
 * Maps users' values onto DDM dimensions, and keeps a moving subscriber's regions. Touches only the
 * standard API.
 */
package org.tactus.plus.normalization;
