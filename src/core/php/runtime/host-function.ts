import { running, spend, spendOnBytes } from '../context';
import type { HostFunction } from '../host';
import { valueOf } from '../values/array';
import { toText } from '../values/bytes';
import { toBool, toString } from '../values/convert';
import { fromPlain, toPlain } from '../values/plain';
import { Callable, type Arguments, type CallDetails } from '../values/value';

const STEPS_PER_HOST_CALL = 30;

export function hostFunction(name: string, implementation: HostFunction): Callable {
  const invoke = (args: Arguments, { written = [] }: CallDetails) => {
    spend(STEPS_PER_HOST_CALL);
    const result = implementation({
      count: args.length,
      line: running().line,
      plain: (index) => toPlain(valueOf(args[index])),
      truthy: (index) => toBool(valueOf(args[index])),
      text(index) {
        const bytes = toString(valueOf(args[index]));
        spendOnBytes(bytes.length);
        return toText(bytes);
      },
      variable(index) {
        const node = written[index]?.value;
        const isSpread = written.slice(0, index + 1).some(({ spread }) => spread);
        return node?.kind === 'variable' && !isSpread ? toText(node.name) : undefined;
      },
    });
    if (typeof result === 'string') spendOnBytes(result.length);
    return fromPlain(result ?? null);
  };
  return new Callable(name, [], invoke, 'host');
}
