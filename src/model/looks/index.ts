export * from './apply';
export * from './capture';
export { LOOK_GROUPS } from './changes';
export * from './labels';
export * from './look';
export * from './material';
export * from './names';
export * from './targets';
export { type Destination, lookRig, lookValues, sameValue } from './values';
