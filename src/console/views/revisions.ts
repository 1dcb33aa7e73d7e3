import type { RevisionSummary } from '../../control/messages';
import { KINDS } from '../../model/config';
import type { Page, RevisionRow } from '../browser/messages';
import { filtered, pageOf, type Selection, searchable } from './paging';

const MOST_NAMED = 2;
const PAGE_SIZE = 25;

export function revisionRow({ revision, time, owner, note, changes, changeCount }: RevisionSummary): RevisionRow {
  const named = changes.slice(0, MOST_NAMED).map(({ kind, key }) => `${KINDS[kind].title} ${key}`);
  const more = changeCount > named.length ? ` and ${(changeCount - named.length).toLocaleString('en')} more` : '';
  return { revision, time, owner, note, changes: named.join(', ') + more || 'Nothing went live' };
}

export function revisionList(summaries: readonly RevisionSummary[], { filter, page }: Selection): Page<RevisionRow> {
  const rows = summaries.map((summary) => {
    const { revision, owner, note, changes } = summary;
    return searchable(revisionRow(summary), String(revision), owner, note, changes.map(({ key }) => key).join(' '));
  });
  return pageOf(filtered(rows, filter), page, PAGE_SIZE);
}
