-- Set while a study's last result has been sent only as a patch: when it must follow whole.
alter table study add column whole_due timestamptz;
