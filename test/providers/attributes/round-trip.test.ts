import { App, TerraformStack, Testing } from 'cdktf';
import { Gateway, RuleSet, Service, Site, VirtualService } from 'selvedge';
import { SelvedgeProvider } from 'selvedge/cdktf';
import { ALL_KINDS, KINDS, type Kind } from '../../../src/model/config';
import { shapeOf } from '../../../src/model/shape';
import { decode } from '../../../src/providers/attributes/decode';
import { encode } from '../../../src/providers/attributes/encode';
import * as pulumi from '../../../src/providers/pulumi/names';
import { fromStruct, toStruct } from '../../../src/providers/pulumi/properties';
import { PROTOCOL } from '../../../src/providers/pulumi/protocol';
import { withSecretKeys } from '../../../src/providers/pulumi/secrets';
import * as terraform from '../../../src/providers/terraform/names';
import { resourceFromTerraform } from '../../../src/providers/terraform/resource-block';
import { RESOURCE_SCHEMAS } from '../../../src/providers/terraform/schema';
import { pack, unpack, withExactNumbers, withNumbers } from '../../../src/providers/terraform/values';
import { scratchFolder } from '../../support/cleanup';
import { fieldsOf, fieldsSetIn, sampleResources, shortestSpelling } from '../support/arbitrary';

const CONSTRUCTS = {
  sites: Site,
  ruleSets: RuleSet,
  virtualServices: VirtualService,
  services: Service,
  gateways: Gateway,
};

function throughTerraform(kind: Kind, resource: unknown) {
  const schemas = RESOURCE_SCHEMAS[kind];
  const wire = pack(schemas, withExactNumbers(schemas, encode(terraform.layouts(kind), resource)));
  const attributes = withNumbers(schemas, unpack(schemas, wire) ?? {});
  return decode(terraform.layouts(kind), attributes);
}

function throughPulumi(kind: Kind, resource: unknown) {
  const Struct = PROTOCOL.lookupType('Struct');
  const properties = withSecretKeys(kind, { values: encode(pulumi.layouts(kind), resource), secrets: [] });
  const wire = Struct.encode(toStruct(properties)).finish();
  return decode(pulumi.layouts(kind), fromStruct(Struct.decode(wire) as never).values);
}

function throughCdktf(kind: Kind, resource: unknown, outdir: string) {
  const stack = new TerraformStack(new App({ outdir, stackTraces: false }), 'stack');
  new SelvedgeProvider(stack, 'edge');
  new CONSTRUCTS[kind](stack, 'any', resource as never);
  const type = terraform.typeNameOf(kind);
  const synthesized = JSON.parse(Testing.synth(stack));
  return synthesized.selvedge_errors ?? resourceFromTerraform(type, synthesized.resource[type].any)?.value;
}

describe.each(ALL_KINDS)('random valid %s', (kind) => {
  const resources = sampleResources(kind);

  test('set every field between them', () => {
    const set = fieldsSetIn(kind, resources);
    expect(fieldsOf(shapeOf(KINDS[kind].schema)).filter((field) => !set.has(field))).toEqual([]);
  });

  test("come back from Pulumi's encoding unchanged", () => {
    for (const resource of resources) expect(throughPulumi(kind, resource)).toEqual({ resource, problems: [] });
  });

  test("come back from Terraform's encoding unchanged, in the shorter of two equal spellings", () => {
    for (const written of resources) {
      const resource = shortestSpelling(kind, written);
      expect(throughTerraform(kind, resource)).toEqual({ resource, problems: [] });
      expect(throughTerraform(kind, written).resource).toEqual(resource);
    }
  });

  test('come back from the constructs, the bindings and cdk.tf.json', () => {
    const outdir = scratchFolder();
    for (const resource of resources.slice(0, 20)) {
      expect(throughCdktf(kind, resource, outdir)).toEqual(shortestSpelling(kind, resource));
    }
  });
});
