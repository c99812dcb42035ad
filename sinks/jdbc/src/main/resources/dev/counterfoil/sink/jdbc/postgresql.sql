-- Counterfoil's tables for PostgreSQL, version 1. The database's encoding must be UTF8.

CREATE TABLE IF NOT EXISTS counterfoil_record (
    event_id    text COLLATE "C" PRIMARY KEY,
    occurred_at timestamptz NOT NULL,
    kind        text,
    phase       text,             -- 'start' before the work, and null on the record of its end
    action      text,
    outcome     text,
    user_name   text,
    target      text COLLATE "C", -- so that the index serves LIKE 'order/%'
    request_id  text COLLATE "C",
    service     text,
    node        text,
    sequence    bigint,
    record      jsonb NOT NULL,   -- for queries
    line        text NOT NULL     -- the exact text, which event.hash covers and jsonb does not keep
);

CREATE INDEX IF NOT EXISTS counterfoil_record_time ON counterfoil_record (occurred_at);
CREATE INDEX IF NOT EXISTS counterfoil_record_action ON counterfoil_record (action, occurred_at);
CREATE INDEX IF NOT EXISTS counterfoil_record_user ON counterfoil_record (user_name, occurred_at)
    WHERE user_name IS NOT NULL;
CREATE INDEX IF NOT EXISTS counterfoil_record_target ON counterfoil_record (target, occurred_at)
    WHERE target IS NOT NULL;
CREATE INDEX IF NOT EXISTS counterfoil_record_request ON counterfoil_record (request_id)
    WHERE request_id IS NOT NULL;
CREATE INDEX IF NOT EXISTS counterfoil_record_subject ON counterfoil_record
    USING gin ((record #> '{counterfoil,subjects}') jsonb_path_ops)
    WHERE record #> '{counterfoil,subjects}' IS NOT NULL;

CREATE TABLE IF NOT EXISTS counterfoil_schema (version integer PRIMARY KEY);
INSERT INTO counterfoil_schema VALUES (1) ON CONFLICT DO NOTHING;
