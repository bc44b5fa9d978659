import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rolled } from '../dice.ts';
import { read } from '../language/forms/data.ts';
import { fraction, plus, times, toDouble } from '../language/fraction.ts';
import { render } from '../language/scripted.ts';
import { scalar } from '../language/types.ts';
import { normalForm, power, product, quotient, unitKey } from '../language/units.ts';
import { randomExponent, randomForm, randomPair, randomSpelling } from './spellings.ts';

const options = { seed: 1, numRuns: 300 };
const [normalForms, exponents] = [rolled(randomForm), rolled(randomExponent)];

describe('normal forms', () => {
  test('are an Abelian group', () => {
    const laws = fc.property(normalForms, normalForms, normalForms, (a, b, c) => {
      expect(product(a, b)).toEqual(product(b, a));
      expect(product(a, product(b, c))).toEqual(product(product(a, b), c));
      expect(product(a, {})).toEqual(a);
      expect(quotient(product(a, b), b)).toEqual(a);
    });
    fc.assert(laws, options);
  });

  test('take rational powers', () => {
    const laws = fc.property(normalForms, normalForms, exponents, exponents, (a, b, p, q) => {
      expect(power(product(a, b), p)).toEqual(product(power(a, p), power(b, p)));
      expect(power(a, plus(p, q))).toEqual(product(power(a, p), power(a, q)));
      expect(power(power(a, p), q)).toEqual(power(a, times(p, q)));
      expect(power(a, fraction(0))).toEqual({});
    });
    fc.assert(laws, options);
  });
});

// Logarithms of primes have no rational relation, so a unit's logarithm tells all of its exponents.
const logarithms = { kg: Math.log(2), m: Math.log(3), s: Math.log(5), A: Math.log(7) };

/** Reads printed text by the specification's grammar, sharing nothing with the printer or the oracle. */
function logarithmOf(text, declarations) {
  const tokens = text.match(/\^\(-?\d+\/\d+\)|\^-?\d+|\w+|\S/g);
  const atom = () => {
    const token = tokens.shift();
    if (token in logarithms) return logarithms[token];
    if (token !== '(') return logarithmOf(declarations.get(token).split(' = ')[1], declarations);
    const inside = quotients();
    expect(tokens.shift()).toBe(')');
    return inside;
  };
  const raised = () => {
    const base = atom();
    const [top, bottom = 1] = tokens[0]?.startsWith('^') ? tokens.shift().match(/-?\d+/g) : [1];
    return (base * top) / bottom;
  };
  const factors = () => raised() + (/^[\w(]/.test(tokens[0] ?? '') ? factors() : 0);
  const term = () => (tokens[0] === '1' ? Math.log(tokens.shift()) : factors());
  const quotients = () => {
    let total = tokens[0] === '/' ? 0 : term();
    while (tokens[0] === '*' || tokens[0] === '/') total += (tokens.shift() === '*' ? 1 : -1) * term();
    return total;
  };
  const result = quotients();
  expect(tokens).toEqual([]);
  return result;
}

function printedLogarithm(unit) {
  const variable = read({ name: 'x', type: scalar('float', unit) });
  const { source } = render({ statements: [{ label: '', body: variable }] });
  const declarations = new Map(
    [...source.matchAll(/^\[<Measure>\] type (\w+).*/gm)].map(([text, name]) => [name, text]),
  );
  return logarithmOf(/\(x: float<(.*?)>\)/.exec(source)[1], declarations);
}

describe('spellings', () => {
  test('mean the unit that was asked for, once printed', () => {
    const spelled = rolled((dice) => [randomForm(dice)].flatMap((form) => [form, randomSpelling(dice, form, 4)]));
    const law = fc.property(spelled, ([form, unit]) => {
      const wanted = Object.entries(form).reduce((total, [name, by]) => total + toDouble(by) * logarithms[name], 0);
      expect(normalForm(unit)).toEqual(form);
      expect(printedLogarithm(unit)).toBeCloseTo(wanted, 9);
    });
    fc.assert(law, options);
  });

  test('are judged the same exactly when their texts mean the same, which is about half the time', () => {
    const verdicts = fc
      .sample(
        rolled((dice) => randomPair(dice, dice.chance(50))),
        options,
      )
      .map(([given, wanted]) => {
        const verdict = unitKey(given) === unitKey(wanted);
        expect(verdict).toBe(Math.abs(printedLogarithm(given) - printedLogarithm(wanted)) < 1e-9);
        return verdict;
      });
    expect(Math.abs(verdicts.filter(Boolean).length / verdicts.length - 0.5)).toBeLessThan(0.15);
  });
});
