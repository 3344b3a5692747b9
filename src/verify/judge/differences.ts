/** Compares what a failure ran under with what its cure ran under. */
import type {
  CallKind,
  Circumstances,
  Difference,
} from '../../evidence/circumstances.ts';
import type { Place } from '../../evidence/record.ts';

/** One thing that is compared: its value in words, and where it was set. */
interface Aspect {
  what: string;
  value: string;
  place?: Place | undefined;
}

export interface PlacedDifference extends Difference {
  failureAt: Place | undefined;
  cureAt: Place | undefined;
}

const NAMES: [CallKind, setting: string, calls: string][] = [
  ['assertion', 'the expect timeout', 'assertions'],
  ['action', 'the action timeout', 'actions and waits'],
  ['navigation', 'the navigation timeout', 'navigations'],
];

const limit = (ms: number): string => (ms === 0 ? 'no limit' : `${ms} ms`);

function aspectsOf(ran: Circumstances): Aspect[] {
  const stages = ran.conditions.map(({ text }) => text || 'none');
  return [
    {
      what: "the shop's conditions",
      value: stages.join(' and then ') || 'none',
      place: ran.conditions.findLast(({ place }) => place)?.place,
    },
    { what: 'the test timeout', value: limit(ran.testTimeout) },
    ...NAMES.flatMap(([kind, setting, calls]) => {
      const own = ran.overrides.filter((call) => call.kind === kind);
      const times = [...new Set(own.map(({ ms }) => ms))].sort((a, b) => a - b);
      return [
        { what: setting, value: limit(ran.defaults[kind]) },
        {
          what: `the limit given to single ${calls}`,
          value: times.map(limit).join(' and ') || 'the default',
          place: own.at(-1)?.place,
        },
      ];
    }),
  ];
}

export function differencesBetween(
  failure: Circumstances,
  cure: Circumstances,
): PlacedDifference[] {
  const ofCure = aspectsOf(cure);
  return aspectsOf(failure).flatMap(({ what, value, place }, index) => {
    const other = ofCure[index];
    if (!other || other.value === value) return [];
    const places = { failureAt: place, cureAt: other.place };
    return [{ what, failure: value, cure: other.value, ...places }];
  });
}
