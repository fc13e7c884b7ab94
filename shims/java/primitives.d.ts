// Java's primitive types. The build reads them in signatures to know each member's descriptor.
type byte = number;
type char = number;
type short = number;
type int = number;
type long = bigint;
type float = number;
type double = number;
