import { describeWith } from '../../support/programs';
import { lifeOfAStack } from '../support/life-of-a-stack';
import { terraform } from '../support/terraform';

jest.setTimeout(180_000);

describeWith('terraform')('the life of a Terraform stack', () => lifeOfAStack(terraform));
