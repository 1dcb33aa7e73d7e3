import { describeWith } from '../../support/programs';
import { pulumi } from '../support/pulumi';
import { sharingAnEdge } from '../support/sharing-an-edge';
import { terraform } from '../support/terraform';

jest.setTimeout(180_000);

describeWith('pulumi', 'terraform')('a Pulumi stack beside one of Terraform', () => sharingAnEdge(pulumi, terraform));
