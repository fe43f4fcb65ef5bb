/**
 * Who may do what. Every route under /api needs a token; each then asks the {@link
 * org.codend.service.access.Caller} for a permission in a fishery.
 */
package org.codend.service.access;
