"""What is done to the grammars, and to the compiler's output, for parsers outside mlpkit."""
