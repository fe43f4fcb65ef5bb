/** Everything that a study yields at one data version. Undefined figures are null, never NaN. */
package org.codend.model.results;
