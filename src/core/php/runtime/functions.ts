import { running, spend } from '../context';
import type { ExpressionOf, FunctionDefinition, Parameter } from '../program';
import { PhpArray, Reference, retain, valueOf, type Slot } from '../values/array';
import { typeName } from '../values/convert';
import { fail } from '../values/object';
import { Callable, type Arguments, type CallDetails, type Value } from '../values/value';
import { coerce, describeTypes, wrongArgument } from './declared-types';
import { evaluate } from './evaluate';
import { runBlock } from './execute';
import { referenceAt } from './places';
import { Scope } from './scope';

const STEPS_PER_SCOPE = 8;
const STEPS_PER_VARIABLE = 3;

function receive(
  callee: string,
  parameter: Parameter,
  position: number,
  slot: Slot,
  strict?: boolean,
): Reference {
  const value = coerce(valueOf(slot), parameter.types, strict);
  const label = `#${position + 1}${parameter.variadic ? '' : ` ($${parameter.name})`}`;
  if (value === undefined) wrongArgument(callee, label, parameter.types, valueOf(slot));
  if (!(parameter.byReference && slot instanceof Reference)) return new Reference(value);
  slot.set(value);
  return slot;
}

function tooFew({ name, parameters }: FunctionDefinition, passed: number): never {
  const required = parameters.filter(({ optional }) => !optional).length;
  const expected = `${required < parameters.length ? 'at least' : 'exactly'} ${required} expected`;
  return fail(
    'ArgumentCountError',
    `Too few arguments to function ${name}(), ${passed} passed and ${expected}`,
  );
}

function bindParameters(definition: FunctionDefinition, args: Arguments, details: CallDetails, scope: Scope) {
  definition.parameters.forEach((parameter, position) => {
    const received = (slot: Slot, offset = 0) =>
      receive(definition.name, parameter, position + offset, slot, details.strict);
    const slot = args[position];
    if (parameter.variadic) {
      const rest = new PhpArray();
      for (const [key, each] of [...args.slice(position).entries(), ...(details.surplus ?? [])])
        rest.bind(key, received(each ?? null, rest.size));
      scope.reference(parameter.name).set(rest);
    } else if (slot !== undefined) scope.bind(parameter.name, received(slot));
    else if (parameter.initial) scope.bind(parameter.name, received(evaluate(parameter.initial, scope)));
    else tooFew(definition, args.length);
  });
}

function checkResult(
  { name, returnTypes }: FunctionDefinition,
  result: Value | undefined,
  strict: boolean,
): Value {
  if (returnTypes.length === 0 || returnTypes[0] === 'void') return result ?? null;
  const value = result === undefined ? undefined : coerce(result, returnTypes, strict);
  if (value !== undefined) return value;
  const found = result === undefined ? 'none' : typeName(result);
  return fail(
    'TypeError',
    `${name}(): Return value must be of type ${describeTypes(returnTypes)}, ${found} returned`,
  );
}

/** `captured` holds a closure's variables: references as they are, and values to be copied for each call. */
export function scriptFunction(definition: FunctionDefinition, home: Scope, captured: [string, Slot][] = []) {
  const statics = new Map<string, Reference>();
  const { inLibrary, strictTypes } = home;
  const enter = (args: Arguments, details: CallDetails): Scope => {
    const scope = new Scope(inLibrary, strictTypes, statics);
    scope.args = args;
    spend(STEPS_PER_SCOPE + STEPS_PER_VARIABLE * (definition.parameters.length + captured.length));
    for (const [name, slot] of captured)
      scope.bind(name, slot instanceof Reference ? slot : new Reference(slot));
    bindParameters(definition, args, details, scope);
    return (running().scope = scope);
  };
  const invoke = (args: Arguments, details: CallDetails): Value => {
    const machine = running();
    const { scope: caller, line } = machine;
    const jump = runBlock(definition.body, enter(args, details));
    const result = checkResult(definition, jump?.kind === 'return' ? jump.value : undefined, strictTypes);
    // After a failure the machine stays where it happened; `catch` moves it back.
    machine.scope.close();
    machine.scope = caller;
    machine.line = line;
    return result;
  };
  return new Callable(definition.name, definition.parameters, invoke, 'script');
}

export function closure({ definition, uses, arrow, line }: ExpressionOf<'closure'>, scope: Scope): Callable {
  spend(STEPS_PER_SCOPE + STEPS_PER_VARIABLE * uses.length);
  const captured = uses
    .filter(({ name }) => !arrow || scope.get(name) !== undefined)
    .map(({ name, byReference }): [string, Slot] => {
      const slot = byReference
        ? referenceAt({ root: scope.reference(name), keys: [] })
        : evaluate({ kind: 'variable', name, line }, scope);
      retain(slot);
      return [name, slot];
    });
  return scriptFunction(definition, scope, captured);
}
