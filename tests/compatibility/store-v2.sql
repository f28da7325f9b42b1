-- A composed store of format version 2. Every release must open it, so never change it.
-- The test puts the bytes of a fixture in place of each name.
PRAGMA application_id = 1145979470;
PRAGMA user_version = 2;
CREATE TABLE telegram (number INTEGER PRIMARY KEY AUTOINCREMENT, received INTEGER NOT NULL, source TEXT NOT NULL,
  lasting INTEGER NOT NULL, hash INTEGER NOT NULL UNIQUE, bytes BLOB NOT NULL, failed_checksum INTEGER NOT NULL DEFAULT 0);
CREATE TABLE change (id TEXT PRIMARY KEY, made INTEGER NOT NULL, awaits_print INTEGER NOT NULL,
  awaits_exec INTEGER NOT NULL, json TEXT NOT NULL, text TEXT NOT NULL);
CREATE INDEX undelivered ON change (made) WHERE awaits_print OR awaits_exec;
CREATE TABLE entry (source TEXT NOT NULL, id TEXT NOT NULL, url TEXT NOT NULL, time INTEGER NOT NULL,
  old INTEGER NOT NULL, done INTEGER NOT NULL, type TEXT NOT NULL DEFAULT '', PRIMARY KEY (source, id));
CREATE TABLE mark (source TEXT NOT NULL, name TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (source, name));

INSERT INTO telegram VALUES (1, 1767225600000, 'jma', 0, 1, 'vxse51', 1), (2, 1767225660000, 'jma', 1, 2, 'vtse41', 0);
INSERT INTO change VALUES
  ('00000000000000aa', 1767225600000, 0, 0, '{"id":"00000000000000aa","change":"new","alerts":[],"drillAlerts":[]}', 'a'),
  ('00000000000000bb', 1767225660000, 1, 0, '{"id":"00000000000000bb","change":"new","alerts":[],"drillAlerts":[]}', 'b');
INSERT INTO entry VALUES ('jma', 'urn:composed:1', '', 1767225600000, 0, 1, 'VXSE51'),
  ('jma', 'urn:composed:2', '/lifted.xml', 1767225720000, 0, 0, 'VTSE41');
INSERT INTO mark VALUES ('jma', 'first poll', '2026-01-01T00:00:00Z'), ('jma', 'newest', '2099-01-01T00:00:00Z'),
  ('follow', 'situation told', 'yes');
