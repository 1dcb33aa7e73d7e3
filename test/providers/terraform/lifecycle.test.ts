import { describeWith } from '../../support/programs';
import { lifeOfAStack } from '../support/life-of-a-stack';
import { pulumi } from '../support/pulumi';
import { sharingAnEdge } from '../support/sharing-an-edge';
import { terraform } from '../support/terraform';

jest.setTimeout(180_000);

describeWith('terraform')('the life of a Terraform stack', () => lifeOfAStack(terraform));

describeWith('terraform', 'pulumi')('a Terraform stack beside one of Pulumi', () => sharingAnEdge(terraform, pulumi));
