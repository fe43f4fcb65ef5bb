/**
 * Exactly-once delivery between services.
 *
 * <p>A producer adds {@link org.codend.service.messaging.Outgoing} events to the {@link
 * org.codend.service.messaging.Outbox} in the transaction that caused them; a relay sends them at
 * least once. A consumer's {@code @Incoming} method hands each record to the {@link
 * org.codend.service.messaging.Inbox}, which stores it. Stored events are then given to the topic's
 * {@link org.codend.service.messaging.EventHandler} in order of position, each in one transaction
 * with the key's cursor. Duplicates fall behind the cursor, and a missing event holds up its own
 * key only. Events of any size may be sent: large ones travel in fragments.
 */
package org.codend.service.messaging;
