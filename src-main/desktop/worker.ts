import { parentPort } from 'node:worker_threads';
import { outcomeOf } from '../text/outcome';
import { jobs, type JobName } from './jobs';

parentPort?.on('message', ({ name, input }: { name: JobName; input: never }) => {
  void outcomeOf<unknown>(() => jobs[name](input, (done) => parentPort?.postMessage(done))).then((outcome) =>
    parentPort?.postMessage(outcome),
  );
});
