import type { Project } from '../../../corpus/project.ts';
import type { Adapter, Answer } from '../../candidate/adapter.ts';
import { type Batching, serve } from '../../candidate/serve.ts';
import { answerAlone } from './answerAlone.ts';
import { answerBatch } from './answerBatch.ts';
import type { Settings } from './launch.ts';
import { mentions } from './placeholders.ts';

// The process that speaks the protocol for a toolchain file.
const settings: Settings = JSON.parse(process.argv[2] as string);
const { name, build, run, batch = 1 } = settings.toolchain;
let language = '';

/** The protocol takes a `crashed` too, and with no `seconds` there is no `timeout`. */
const alone = (runs: boolean) => async (source: string, project: Project) =>
  (await answerAlone({ ...settings, language }, { ...project, source, runs })) as Answer;

const adapter: Adapter = {
  name,
  version: settings.version,
  // It can be given only what its command passes on.
  capabilities: [
    'build',
    'files',
    ...(mentions(build, 'project') ? (['library'] as const) : []),
    ...(mentions(build, 'project', 'flags') ? (['flags'] as const) : []),
  ],
  start(claim) {
    language = claim.language;
  },
  build: alone(false),
  ...(run && { run: alone(true) }),
};

const batching: Batching = {
  size: batch,
  answer: ({ programs, seconds }) =>
    answerBatch(
      { ...settings, language, seconds },
      programs.map(({ cmd, source, library = [], files = [], flags = [] }) => {
        return { source, library, files, flags, runs: cmd === 'run' };
      }),
    ),
};

await serve(async () => adapter, batch > 1 ? batching : undefined);
