-- The run of the event that brought a result. Results arrive on two topics, and this orders them.
alter table result add column run bigint not null default 0;

-- Set where the body is a patch, to be applied to that other result.
alter table result add column base bigint references result (id);
create index result_base on result (base) where base is not null;
