"""One function for each operation, found by its tag and `operationId`."""
