-- Counterfoil's tables for H2, version 1.

CREATE TABLE IF NOT EXISTS counterfoil_record (
    event_id    varchar PRIMARY KEY,
    occurred_at timestamp with time zone NOT NULL,
    kind        varchar,
    phase       varchar,         -- 'start' before the work, and null on the record of its end
    action      varchar,
    outcome     varchar,
    user_name   varchar,
    target      varchar,
    request_id  varchar,
    service     varchar,
    node        varchar,
    sequence    bigint,
    record      json NOT NULL,   -- for queries
    line        varchar NOT NULL -- the exact text, which event.hash covers
);

CREATE INDEX IF NOT EXISTS counterfoil_record_time ON counterfoil_record (occurred_at);
CREATE INDEX IF NOT EXISTS counterfoil_record_action ON counterfoil_record (action, occurred_at);
CREATE INDEX IF NOT EXISTS counterfoil_record_user ON counterfoil_record (user_name, occurred_at);
CREATE INDEX IF NOT EXISTS counterfoil_record_target ON counterfoil_record (target, occurred_at);
CREATE INDEX IF NOT EXISTS counterfoil_record_request ON counterfoil_record (request_id);

CREATE TABLE IF NOT EXISTS counterfoil_schema (version integer PRIMARY KEY);
MERGE INTO counterfoil_schema KEY (version) VALUES (1);
