import type { PurgeRequest } from '../../../src/cache/purge-request';
import { type Etcd, within } from '../../../src/control/etcd/connection';
import { openLocalCopy } from '../../../src/control/etcd/local-copy';
import { PurgeLog } from '../../../src/control/etcd/purge-log';
import { scratchFolder } from '../../support/cleanup';
import { describeWith } from '../../support/programs';
import { connectEtcd, startEtcd } from '../support/etcd';

jest.setTimeout(90_000);

async function follower(etcd: Etcd) {
  const purged: PurgeRequest[] = [];
  const member = { purge: async (request: PurgeRequest) => void purged.push(request) };
  return { log: new PurgeLog(etcd, await openLocalCopy(scratchFolder()), member as never), purged };
}

describeWith('etcd')('the log of purges', () => {
  let url: string;
  beforeAll(async () => {
    ({ url } = await startEtcd());
  });

  test('is bounded in bytes, and unbroken for a node that keeps up', async () => {
    const etcd = connectEtcd(url);
    const { log, purged } = await follower(etcd);
    const large = { tags: Array.from({ length: 125 }, (_, index) => `${index}`.padEnd(8000, 'x')) };
    for (let count = 0; count < 44; count++) await log.append(large);
    await log.catchUp();
    expect(purged.map(({ tags }) => tags?.length)).toEqual(Array(44).fill(125));
    expect(await etcd.range(within('purges'))).toHaveLength(41);
  });

  test('has a node purge everything for a target that it does not know', async () => {
    const { log, purged } = await follower(connectEtcd(url));
    await log.append({ tags: ['a'], ofNewerRelease: ['b'] } as PurgeRequest);
    await log.catchUp();
    expect(purged).toEqual([{ all: true }]);
  });
});
