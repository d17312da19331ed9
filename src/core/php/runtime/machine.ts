import { CONSTANTS } from '../builtins/constants';
import { checkLength, spend } from '../context';
import type { PhpHost } from '../host';
import type { Pattern } from '../regex/patterns';
import { retain } from '../values/array';
import { byteCodes, toText } from '../values/bytes';
import { fail } from '../values/object';
import type { Callable, Value } from '../values/value';
import { hostFunction } from './host-function';
import { Scope } from './scope';

const MAX_WARNINGS = 100;
const STEPS_PER_OUTPUT = 10;

/** Thrown to end a script. */
export const EXIT = Symbol('exit');

/** The state of one run. */
export class Machine {
  readonly globals = new Scope(false, false, new Map());
  scope = this.globals;
  line = 1;
  /** An estimate of the JavaScript stack in use, in levels of nested code. */
  stackLevels = 0;
  /** How many `@` operators are in force. */
  silenced = 0;
  /** The output that `ob_start()` holds back. */
  readonly outputBuffers: string[] = [];
  jsonError = 0;
  /** Replaces the host's random source once a script has called `mt_srand()`. */
  seededWord: (() => number) | undefined;
  /** Set by `date_default_timezone_set()`. */
  timeZone: string | undefined;
  tokenizer = { bytes: '', position: 0 };
  readonly patterns = new Map<string, Pattern>();
  readonly functions = new Map<string, Callable>();
  private readonly resolved = new Map<string, Callable>();
  private readonly constants = new Map<string, Value>();
  private readonly warnings = new Set<string>();
  private outputBytes = 0;
  /** A character may be echoed a byte at a time. */
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(
    readonly host: PhpHost,
    readonly builtins: Map<string, Callable>,
  ) {}

  warn(message: string): void {
    spend(STEPS_PER_OUTPUT);
    const key = `${this.line} ${message}`;
    if (this.silenced > 0 || this.warnings.size >= MAX_WARNINGS || this.warnings.has(key)) return;
    this.warnings.add(key);
    this.host.warn(toText(message), this.line);
  }

  echo(bytes: string): void {
    spend(STEPS_PER_OUTPUT);
    checkLength((this.outputBytes += bytes.length));
    if (this.outputBuffers.length > 0) this.outputBuffers[this.outputBuffers.length - 1] += bytes;
    else if (bytes) this.host.echo(this.decoder.decode(byteCodes(bytes), { stream: true }));
  }

  findFunction(written: string): Callable | undefined {
    const known = this.resolved.get(written);
    if (known) return known;
    const name = written.replace(/^\\/, '').toLowerCase();
    const offered = this.host.lookup(name);
    const found =
      this.functions.get(name) ?? (offered ? hostFunction(written, offered) : this.builtins.get(name));
    if (found) this.resolved.set(written, found);
    return found;
  }

  declareFunction(callable: Callable): void {
    this.functions.set(callable.name.toLowerCase(), callable);
    this.resolved.clear();
  }

  findConstant(name: string): Value | undefined {
    return this.constants.has(name) ? this.constants.get(name) : CONSTANTS.get(name);
  }

  constant(name: string): Value {
    const value = this.findConstant(name);
    return value === undefined ? fail('Error', `Undefined constant "${name}"`) : value;
  }

  defineConstant(name: string, value: Value): boolean {
    if (this.findConstant(name) !== undefined) {
      this.warn(`Constant ${name} already defined`);
      return false;
    }
    retain(value);
    this.constants.set(name, value);
    return true;
  }
}
