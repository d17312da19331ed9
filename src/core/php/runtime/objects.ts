import { running } from '../context';
import type { ExpressionOf } from '../program';
import { PhpArray, valueOf } from '../values/array';
import { toInt, toString, typeName } from '../values/convert';
import { fail, isInstance, newException, PhpObject } from '../values/object';
import { Callable, type Arguments, type Value } from '../values/value';
import { call, callBack } from './calls';
import { access } from './evaluate';
import type { Scope } from './scope';

const EXCEPTION_PARAMETERS = ['message', 'code', 'previous'].map((name) => ({
  name,
  types: [],
  byReference: false,
  variadic: false,
  optional: true,
}));

/** The date classes' constructors and methods are other names for built-in functions. */
const CONSTRUCTORS: Record<string, string> = {
  DateTime: 'date_create',
  DateTimeImmutable: 'date_create_immutable',
  DateInterval: 'date_interval_create_from_date_string',
  DateTimeZone: 'timezone_open',
};

function dateMethod(object: PhpObject, name: string): Callable | undefined {
  const { builtins } = running();
  if (object.className === 'DateInterval')
    return name === 'format' ? builtins.get('date_interval_format') : undefined;
  if (!isInstance(object, 'DateTimeInterface')) return undefined;
  return builtins.get(`date_${name.replace(/^([gs]et)(.+)/, '$2_$1')}`);
}

export function construct({ className, args, line }: ExpressionOf<'new'>, scope: Scope): Value {
  if (className === 'stdClass') return new PhpObject(className);
  const exception = ([message, code, previous]: Arguments) =>
    newException(className, toString(valueOf(message)), toInt(valueOf(code)), valueOf(previous));
  const creator =
    running().builtins.get(CONSTRUCTORS[className] ?? '') ??
    new Callable(className, EXCEPTION_PARAMETERS, exception, 'builtin');
  return (
    call(creator, { args, line, nesting: 0 }, scope) ||
    fail('Exception', `${className}::__construct(): Unknown or bad format`)
  );
}

export function callMethod(node: ExpressionOf<'method'>, scope: Scope): Value {
  const object = access(node.base, scope, false);
  const name = node.name.toLowerCase();
  if (object === null && node.nullSafe) return null;
  if (object instanceof Callable && name === '__invoke') return call(object, node, scope);
  if (!(object instanceof PhpObject))
    return fail('Error', `Call to a member function ${node.name}() on ${typeName(object)}`);
  const method = dateMethod(object, name);
  if (method) {
    const invoke = (args: Arguments) => callBack(method, object, ...args.map(valueOf));
    return call(new Callable(name, method.parameters.slice(1), invoke, 'builtin'), node, scope);
  }
  if (isInstance(object, 'Throwable')) {
    if (name === 'getfile' || name === 'gettraceasstring') return '';
    if (name === 'gettrace') return new PhpArray();
    const value = name.startsWith('get') ? object.properties.get(name.slice('get'.length)) : undefined;
    if (value !== undefined) return value;
  }
  return fail('Error', `Call to undefined method ${object.className}::${node.name}()`);
}
