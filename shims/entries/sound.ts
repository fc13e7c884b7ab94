import { WebAudioSpeaker } from '../host/sound/web-audio-speaker.ts';

window.Rebrew?.provide('sound', new WebAudioSpeaker());
