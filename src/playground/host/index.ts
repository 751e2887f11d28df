export type { SampleQuery } from './media';
export { MemoryFiles } from './memory-files';
export { StandIn, type StandInOptions } from './stand-in';
