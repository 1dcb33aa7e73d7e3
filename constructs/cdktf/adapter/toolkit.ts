import type { Construct, IConstruct } from 'constructs';

// cdktf and its continuation, cdktn, have one API under two names. The adapter imports neither, and is given one.

interface ResolveContext {
  readonly preparing: boolean;
  resolve(value: unknown): unknown;
}

interface Producer<T> {
  produce(context: ResolveContext): T;
}

/** What the adapter uses of the library. */
export interface Toolkit {
  readonly Annotations: { of(scope: IConstruct): Record<'addError' | 'addWarning', (message: string) => void> };
  readonly Aspects: { of(scope: IConstruct): { add(aspect: { visit(node: IConstruct): void }): void } };
  readonly Lazy: {
    stringValue(producer: Producer<string>): string;
    anyValue(producer: Producer<unknown>): unknown;
  };
  readonly TerraformElement: new (scope: Construct, id: string) => Construct & { toTerraform(): unknown };
  readonly TerraformStack: { of(construct: IConstruct): Stack };
  readonly Token: { isUnresolved(value: unknown): boolean };
}

export interface Stack extends Construct {
  synthesizer: { synthesize(session: Session): void };
}

export interface Session {
  readonly outdir: string;
  readonly manifest: { forStack(stack: Construct): { readonly workingDirectory: string } };
}

/** What the adapter uses of an L1 resource. */
export interface TerraformResource extends Construct {
  overrideLogicalId(id: string): void;
  importFrom(id: string): void;
  toTerraform(): unknown;
}

/** Its props are made from the same layouts as the values that it is given. */
export type ResourceClass = new (scope: Construct, id: string, props: never) => TerraformResource;

/** The generated classes. */
export interface Bindings {
  readonly site: { readonly Site: ResourceClass };
  readonly ruleSet: { readonly RuleSet: ResourceClass };
  readonly virtualService: { readonly VirtualService: ResourceClass };
  readonly service: { readonly Service: ResourceClass };
  readonly gateway: { readonly Gateway: ResourceClass };
}
