"""`triptych check`: fuzzes a server with schemathesis, and reports how far the fuzzer got."""
