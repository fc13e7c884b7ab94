import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.REBREW_TEST_SEED ?? 1995) });
