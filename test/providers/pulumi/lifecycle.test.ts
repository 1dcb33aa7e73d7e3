import { describeWith } from '../../support/programs';
import { lifeOfAStack } from '../support/life-of-a-stack';
import { pulumi } from '../support/pulumi';

jest.setTimeout(180_000);

describeWith('pulumi')('the life of a Pulumi stack', () => lifeOfAStack(pulumi));
