import type { JobRequest } from '../protocol/jobs';
import { announceStart } from './liveness-lock';
import { serve } from './serve';

announceStart((message) => self.postMessage(message));
self.onmessage = ({ data }: MessageEvent<JobRequest>) => void serve(data, (reply) => self.postMessage(reply));
