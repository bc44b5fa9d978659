import { block, type Fragment, indented, stacked, type Text } from '../text.ts';
import type { Moved } from './setting.ts';

/** A type that hosts a moved body. */
export function type(head: string, ...members: Fragment[]): Text {
  return stacked(`type ${head} =`, indented(...members));
}

/** The method `Run`, after these keywords. `first` is a parameter that goes before the body's own. */
export function method(start: string, it: Moved, first?: string): Text {
  return block(`${start}Run${it.tupled(first)} : ${it.result()} =`, it.body());
}

export const after = (first: string, { listed }: Moved): string => (listed ? `${first}, ${listed}` : first);
export const onObject = ({ id, listed }: Moved): string => `Host${id}().Run(${listed})`;
export const onType = ({ id, listed }: Moved): string => `Host${id}.Run(${listed})`;
export const result = ({ id, listed }: Moved): string => `Host${id}(${listed}).Result`;
