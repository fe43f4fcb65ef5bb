/** A fishery's fishery.yaml: its name, and how its people write their files. */
package org.codend.ingest.settings;
