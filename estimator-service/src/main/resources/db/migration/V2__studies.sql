-- A complete study whose run is past its computed run is a job waiting to be done.
create table study (
  study_key    text primary key,
  revision     integer     not null,
  source       text        not null,
  failure      text,
  submission   text        not null,
  reset_run    bigint      not null,
  run          bigint      not null,
  complete     boolean     not null,
  computed_run bigint      not null,
  claimed_at   timestamptz not null,
  alerts       text        not null,
  trace        text        not null
);

-- A stratified trip, a year of fleet effort or a side table, as JSON. A withdrawn trip keeps a row
-- with no body, so that a copy in memory learns of it by asking what changed since its run.
create table study_item (
  study_key text   not null,
  item      text   not null,
  run       bigint not null,
  body      text,
  primary key (study_key, item)
);
create index study_item_changes on study_item (study_key, run, item);
