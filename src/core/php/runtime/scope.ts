import { Reference, release, retain } from '../values/array';
import type { Arguments, Value } from '../values/value';

/** The variables of a script, or of one call of a function. */
export class Scope {
  readonly variables = new Map<string, Reference>();
  args: Arguments = [];

  constructor(
    readonly inLibrary: boolean,
    public strictTypes: boolean,
    readonly statics: Map<string, Reference>,
  ) {}

  get(name: string): Value | undefined {
    return this.variables.get(name)?.value;
  }

  reference(name: string): Reference {
    return this.variables.get(name) ?? this.bind(name, new Reference());
  }

  bind(name: string, reference: Reference): Reference {
    retain(reference);
    release(this.variables.get(name));
    this.variables.set(name, reference);
    return reference;
  }

  unset(name: string): void {
    release(this.variables.get(name));
    this.variables.delete(name);
  }

  close(): void {
    for (const reference of this.variables.values()) release(reference);
  }
}
