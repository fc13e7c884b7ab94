// Exits with 0 if the server on the given port is well. The image has no curl.
const TIMEOUT_MS = 4000;

const address = `http://127.0.0.1:${process.argv[2]}/_rebrew/health`;
const response = await fetch(address, { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(() => undefined);
process.exit(response?.ok ? 0 : 1);
