export * from './hooks';
export { type AnnouncedPlan, messageOf, type Notice } from './session';
export { useStored } from './useStored';
export { type Focus, type FocusedEffect, useFocusedEffect } from './useFocusedEffect';
