asyncapi: 3.0.0
info:
  title: Codend events
  version: "1"
  description: |
    Values are JSON with snake_case keys; a key with no value is left out. Each message names the
    record in common/model that defines it, and a stored sample that every release must still read.
    Within a schema version, keys may be added, so ignore those you do not know.

    Delivery is at least once. The headers give an event's place among those of its key, and only
    they do: the first part of a run may overtake the later parts of the run before it. Only
    codend.alerts is meant for outside consumers. The other topics carry confidential data.
    ingest reads its own two topics back, to learn of events that its database has lost.
defaultContentType: application/json
channels:
  submissions:
    address: codend.submissions
    description: From ingest to strata, keyed by fishery. One run for each submission or rebuild.
    messages:
      SubmissionPart:
        headers: {$ref: "#/components/schemas/Headers"}
        x-sample: common/model/src/test/resources/events/1/codend.submissions.json
        payload:
          type: object
          required: [submission, changes]
          properties:
            submission: {$ref: "#/components/schemas/Submission"}
            changes:
              type: array
              items:
                type: object
                required: [type]
                properties:
                  type:
                    enum: [trips-replaced, trips-withdrawn, waiting-replaced, effort-replaced, study-replaced, study-removed, side-table-replaced, layer-replaced, layer-removed]
  receipts:
    address: codend.receipts
    description: |
      From ingest to report, keyed by fishery. It tells report which results are still to come. If a
      rebuild shows that ingest has lost submissions, report sends their notices back under that run's number.
    messages:
      SubmissionNotice:
        headers: {$ref: "#/components/schemas/Headers"}
        x-sample: common/model/src/test/resources/events/1/codend.receipts.json
        payload:
          type: object
          required: [submission, studies]
          properties:
            submission: {$ref: "#/components/schemas/Submission"}
            studies: {type: array, items: {type: string}}
            lifecycle: {enum: [open, archived, purged], description: Open if left out.}
            earlier_purge:
              description: In a reset, the purge of an earlier fishery with this id.
              type: object
              properties:
                run: {type: integer}
                version: {type: integer}
                at: {type: string, format: date-time}
  stratified:
    address: codend.stratified
    description: From strata to estimator, keyed by fishery/study. One run for each run of the submissions.
    messages:
      StratifiedPart:
        headers: {$ref: "#/components/schemas/Headers"}
        x-sample: common/model/src/test/resources/events/1/codend.stratified.json
        payload:
          type: object
          required: [submission, changes]
          properties:
            submission: {$ref: "#/components/schemas/Submission"}
            changes:
              type: array
              items:
                type: object
                required: [type]
                properties:
                  type: {enum: [defined, failed, removed, trips, withdrawn, fleet, side]}
  estimates:
    address: codend.estimates
    description: |
      From estimator to report, keyed by fishery/study. Each result is whole and supersedes earlier runs.
      Where results go to codend.patches, the newest follows here a minute after the first of them.
    messages:
      StudyResult:
        headers: {$ref: "#/components/schemas/Headers"}
        x-sample: common/model/src/test/resources/events/1/codend.estimates.json
        payload:
          type: object
          required: [fishery, study, title, provenance, scenarios, estimates, limits, frames, breakdowns, findings, exhibits, methods, alerts]
          properties:
            fishery: {$ref: "#/components/schemas/Fishery"}
            study: {type: string}
            failure: {type: string, description: Why there is no result.}
            alerts: {type: array, items: {$ref: "#/components/schemas/Alert"}}
  patches:
    address: codend.patches
    description: |
      From estimator to report, keyed by fishery/study: a result of 2 MB or more, as its difference
      from one on codend.estimates. Each supersedes earlier runs on either topic.
    messages:
      ResultPatch:
        headers: {$ref: "#/components/schemas/Headers"}
        x-sample: common/model/src/test/resources/events/1/codend.patches.json
        payload:
          type: object
          required: [base_run, base, outline, estimates, findings, strata, squares, rates, rows]
          properties:
            base_run: {type: integer, description: The run of the result that this one builds on.}
            base: {type: object, description: That result's provenance.}
            outline: {type: object, description: "A StudyResult in which the lists below are empty."}
            estimates: {$ref: "#/components/schemas/ListPatch"}
            findings: {$ref: "#/components/schemas/ListPatch"}
            strata: {$ref: "#/components/schemas/ListPatch", description: Each frame's strata.}
            squares: {$ref: "#/components/schemas/ListPatch", description: Each frame's map.}
            rates: {$ref: "#/components/schemas/ListPatch", description: Each breakdown's rates.}
            rows: {$ref: "#/components/schemas/ListPatch", description: Each exhibit's rows; a chart has none.}
  alerts:
    address: codend.alerts
    description: |
      From estimator, keyed by fishery/study. An alert is raised once and cleared once. To drop a
      repeated delivery, compare the key, the alert's id, data_version and raised.
    messages:
      AlertChange:
        headers: {$ref: "#/components/schemas/Headers"}
        x-sample: common/model/src/test/resources/events/1/codend.alerts.json
        payload:
          type: object
          required: [fishery, study, data_version, raised, alert]
          properties:
            fishery: {type: string}
            study: {type: string}
            data_version: {type: integer}
            raised: {type: boolean, description: False when the alert is cleared.}
            alert: {$ref: "#/components/schemas/Alert"}
  rebuilds:
    address: codend.rebuilds
    description: |
      To ingest, keyed by the service that asks. It lacks events that Kafka no longer has, so ingest
      sends every fishery again. These records have no headers.
    messages:
      RebuildRequest:
        x-sample: common/model/src/test/resources/events/1/codend.rebuilds.json
        payload:
          type: object
          required: [service]
          properties:
            service: {type: string}
operations:
  sendAlerts:
    action: send
    channel: {$ref: "#/channels/alerts"}
components:
  schemas:
    Headers:
      type: object
      description: Numbers are written as decimal text.
      required: [codend-schema, codend-run, codend-part, codend-last, codend-reset, codend-fragment, codend-fragments]
      properties:
        codend-schema: {type: string, description: "The schema version, 1. A service holds a newer event as a dead letter."}
        codend-run: {type: string, description: "Counts up for each key, with gaps only before a reset. A fishery's first is taken from the clock."}
        codend-part: {type: string, description: Counts from 0 within the run.}
        codend-last: {enum: ["0", "1"], description: Whether this part closes the run.}
        codend-reset: {enum: ["0", "1"], description: Whether the run depends on none before it.}
        codend-fragment: {type: string, description: "An event over 800,000 bytes is cut into fragments, counted from 0."}
        codend-fragments: {type: string, description: How many fragments to join.}
        traceparent: {type: string, description: "The W3C trace context, when tracing is on."}
    ListPatch:
      type: object
      description: Join the base's lists of this kind into one. Join the pieces, and cut them into lists of these sizes.
      required: [sizes, pieces]
      properties:
        sizes: {type: array, items: {type: integer}}
        pieces:
          type: array
          items:
            type: object
            properties:
              from: {type: integer, description: "Where a stretch of the base's items starts, counted from 0."}
              count: {type: integer, description: Its length.}
              then: {type: array, description: New items that follow it.}
    Fishery:
      type: object
      properties:
        id: {type: string}
        title: {type: string}
        synthetic: {type: boolean}
        minimum_vessels: {type: integer}
        published_only: {type: boolean, description: Absent where viewers see live results.}
    Submission:
      type: object
      properties:
        fishery: {$ref: "#/components/schemas/Fishery"}
        version: {type: integer, description: The data version.}
        submitted_by: {type: string}
        submitted_at: {type: string, format: date-time}
        summary: {type: string}
    Alert:
      type: object
      required: [id, scenario, group, projected, estimate, limit, message]
      properties:
        id: {type: string, description: The same for as long as the crossing stands.}
        scenario: {type: string}
        group: {type: string}
        projected: {type: boolean, description: Whether the crossing is still ahead.}
        estimate: {type: number}
        limit: {type: number}
        date: {type: string, format: date}
        message: {type: string}
