-- This service's copy of each fishery, as JSON. An empty body marks a removal until its run closes.
create table holding (
  fishery text    not null,
  kind    text    not null,
  name    text    collate "C" not null,
  batch   integer not null,
  run     bigint  not null,
  stamp   uuid    not null,
  size    integer not null,
  body    bytea   not null,
  primary key (fishery, kind, name, batch)
);
create index holding_changed on holding (fishery, kind, run, name);

-- Bodies are deflated already.
alter table holding alter body set storage external;
