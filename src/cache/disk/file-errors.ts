function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The only kind of error that evicting can cure. Any other may pass, and must cost the cache nothing. */
export function isDiskFull(error: unknown): boolean {
  return codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT';
}

/** The process or the system is at its limit of open files, which says nothing about the file. */
export function isOutOfFiles(error: unknown): boolean {
  return codeOf(error) === 'EMFILE' || codeOf(error) === 'ENFILE';
}

export function isMissing(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
}

export function reasonOf(error: unknown): string {
  return (error as Error | undefined)?.message ?? String(error);
}
