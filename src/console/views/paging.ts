import type { Page } from '../browser/messages';

export interface Selection {
  /** Words that a row must all hold, in any case. */
  readonly filter?: string;
  readonly page?: number;
}

/** A row, with the texts that a filter searches. */
export interface Searchable<Row> {
  readonly row: Row;
  readonly texts: readonly string[];
}

export function searchable<Row>(row: Row, ...texts: (string | undefined)[]): Searchable<Row> {
  return { row, texts: texts.flatMap((text) => text?.toLowerCase() ?? []) };
}

export function filtered<Row>(rows: readonly Searchable<Row>[], filter = ''): Row[] {
  const words = filter.toLowerCase().match(/\S+/g) ?? [];
  return rows
    .filter(({ texts }) => words.every((word) => texts.some((text) => text.includes(word))))
    .map(({ row }) => row);
}

/** A page past the end is the last one, since a list can shrink under its reader. */
export function pageOf<Row>(rows: readonly Row[], wanted = 1, pageSize = 100): Page<Row> {
  const page = Math.max(1, Math.min(wanted, Math.ceil(rows.length / pageSize)));
  return { rows: rows.slice((page - 1) * pageSize, page * pageSize), total: rows.length, page, pageSize };
}
