/** The domain's records and rules, shared by every service and free of any framework. */
package org.codend.model;
