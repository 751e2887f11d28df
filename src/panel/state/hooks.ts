import { useContext, useEffect, useSyncExternalStore } from 'react';
import type { Bridge } from '../../bridge';
import type { CompInfo, ProjectInfo, ScanScope } from '../../model/project';
import type { Load } from './live-query';
import type { Observable } from './observable';
import { type Session, SessionContext } from './session';

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('This component belongs inside <App>.');
  return session;
}

export function useBridge(): Bridge {
  return useSession().bridge;
}

export function useObserved<Value>({ subscribe, get }: Observable<Value>): Value {
  return useSyncExternalStore(subscribe, get);
}

/** Undefined until first loaded; loaded again after each action and on focus. `key` must name all that `load` depends on. */
export function useLive<Value>(key: string, load: Load<Value>): Value | undefined {
  const query = useSession().query(key, load);
  useEffect(() => query.watch(), [query]);
  return useObserved(query);
}

export function useProject(scope: ScanScope = 'active'): ProjectInfo | undefined {
  const bridge = useBridge();
  return useLive<ProjectInfo>(`project ${String(scope)}`, (previous) => bridge.scan(scope, previous));
}

export function activeComp(project: ProjectInfo | undefined): CompInfo | undefined {
  return project?.comps.find(({ id }) => id === project.activeComp);
}
