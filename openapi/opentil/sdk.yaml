# What the SDK edition cannot derive. docs/sdks.md explains the keys.
names:
  NewEntry: EntryToCreate
