"""Wire models, tables and migrations."""
