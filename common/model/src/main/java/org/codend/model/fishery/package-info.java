/** What a fishery's people submit, once read and checked, and what they are told in return. */
package org.codend.model.fishery;
