import { wholeOperations as comparison } from '../../comparison/whole.ts';
import { conditional } from '../../language/forms/control.ts';
import { integer } from '../../language/forms/data.ts';
import { relation } from '../../language/forms/operators.ts';
import { bool, int, sameType } from '../../language/types.ts';
import { wholeOperations as measures } from '../../measures/whole.ts';
import { wholeOperations as unions } from '../../unions/whole.ts';
import type { Construct } from '../context.ts';

/** Each area's own constructs, which give an int or a bool. */
export const areaConstructs: readonly Construct[] = Object.entries({ comparison, measures, unions }).map(
  ([name, uses]) => ({
    name,
    weight: 12,
    draw({ source, world, of }, type) {
      if (!sameType(type, int) && !sameType(type, bool)) return undefined;
      const use = source.dice.pick(uses)(source, of, world.types);
      if (!use || sameType(use.type, type)) return use;
      return sameType(type, int) ? conditional(use, integer(1), integer(0)) : relation('less', use, integer(2));
    },
  }),
);
