/** How bulky JSON is kept in a database. */
package org.codend.service.storage;
