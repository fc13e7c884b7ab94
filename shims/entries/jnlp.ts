import { readJnlp } from '../host/life-cycle/read-jnlp.ts';

window.Rebrew?.provide('jnlp', readJnlp);
