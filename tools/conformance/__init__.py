"""The conformance kit: small inputs for every structure, with the value that mlpkit reads in each field."""
