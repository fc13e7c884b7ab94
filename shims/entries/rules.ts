import { applyRules } from '../embedding/applet-rules.ts';

window.Rebrew?.provide('rules', applyRules);
