import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadInput } from '../../src/cli/input';
import { changesOf, withChanges } from '../../src/model/config';
import { openPage } from '../../test/support/browser';
import { scratchFolder } from '../../test/support/cleanup';
import { startEdge } from '../../test/support/edge';
import { describeWith } from '../../test/support/programs';
import { listening } from '../../test/support/sockets';
import { booksServer, pageServer } from './servers';

describeWith('chromium')('in a browser', () => {
  test('a page reads from another origin only once a corsPolicy has been applied', async () => {
    const [site, books] = [await listening(pageServer()), await listening(booksServer())];
    const methods: unknown[] = [];
    books.server.on('request', ({ method }) => methods.push(method));
    const load = async (name: string) => {
      const ports: Record<string, number> = { 3001: site.port, 3002: books.port };
      const copy = join(scratchFolder(), name);
      writeFileSync(
        copy,
        readFileSync(join(__dirname, name), 'utf8').replace(/300[12]/g, (port) => `${ports[port]}`),
      );
      return (await loadInput([copy])).config;
    };
    const before = await load('books.yaml');
    const edge = await startEdge(before);

    const page = await openPage();
    await page.goto(`http://localhost:${site.port}`);
    await page.fill('#url', `http://localhost:${edge.port}/books/2`);
    const press = async (id: string) => {
      await page.click(`#${id}`);
      return page.locator(`output[for=${id}]`).filter({ hasText: /./ }).textContent();
    };

    expect(await press('simple')).toBe('Blocked by the browser');
    expect(await press('preflighted')).toBe('Blocked by the browser');
    expect(methods.splice(0)).toEqual(['GET', 'OPTIONS']);

    await edge.apply(withChanges(before, changesOf(await load('books-with-cors.yaml'))));
    expect(await press('simple')).toBe('Read: {"method":"GET","url":"/books/2"}');
    expect(await press('preflighted')).toBe('Read: {"method":"PUT","url":"/books/2"}');
    expect(methods).toEqual(['GET', 'PUT']);
  }, 90_000);
});
