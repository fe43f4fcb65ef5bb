/**
 * Work outside a request. A Hibernate Reactive session serves one chain on one Vert.x context, so
 * each background task gets a context of its own, and computation returns to the context it left.
 */
package org.codend.service.work;
