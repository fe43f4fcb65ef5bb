/** Data that informs a study without being a trip: survey transects, sightings and outcomes. */
package org.codend.model.survey;
