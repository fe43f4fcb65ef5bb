/**
 * Every error as application/problem+json. Throw a {@link org.codend.model.fishery.Refusal} for
 * problems in submitted files and a {@link org.codend.service.errors.Rejection} for the rest.
 */
package org.codend.service.errors;
