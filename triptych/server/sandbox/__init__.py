"""What a sandbox adds to a request's path: ordered faults, and the journal's record of it."""
