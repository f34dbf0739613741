-- Message search is served by a trigram index.
CREATE EXTENSION IF NOT EXISTS pg_trgm;
