#!/bin/bash
# Run once by the PostgreSQL image: a database for each owner, closed to the others.
set -e
for owner in ingest strata estimator report keycloak; do
  password="${owner^^}_PASSWORD"
  psql --username postgres --set ON_ERROR_STOP=1 --set owner="$owner" --set password="${!password}" <<'SQL'
create role :"owner" login password :'password';
create database :"owner" owner :"owner";
revoke all on database :"owner" from public;
SQL
done
