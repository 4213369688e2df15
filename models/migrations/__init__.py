"""The Alembic history of every table. A released migration is never edited."""
