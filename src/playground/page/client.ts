import type { Calls } from '../api';
import { type Message, packMessage, unpackMessage } from '../message';

export async function call<Name extends keyof Calls>(
  name: Name,
  value: Calls[Name][0],
  bytes?: Uint8Array,
): Promise<Required<Message<Calls[Name][1]>>> {
  const response = await fetch(`api/${name}`, { method: 'POST', body: packMessage({ value, bytes }) }).catch(
    () => {
      throw new Error('The playground has stopped. Run "npm start" again.');
    },
  );
  if (!response.ok) throw new Error(await response.text());
  return unpackMessage(new Uint8Array(await response.arrayBuffer())) as Required<Message<Calls[Name][1]>>;
}
